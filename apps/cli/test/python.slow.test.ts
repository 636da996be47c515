import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lacks, PYTHON } from "../../../packages/molecules/test/programs.ts";
import { folderWith, ROOT } from "./command.ts";

test.skipIf(lacks("ASE"))(
  "the wheel, installed outside the checkout, passes the client's tests",
  { timeout: 900_000 },
  () => {
    const cwd = folderWith();
    const env = { ...process.env, INIT_CWD: cwd, PYTHONPATH: join(cwd, "site"), OMP_NUM_THREADS: "1" };
    const options = { cwd, env, encoding: "utf8" };
    execFileSync(process.execPath, [join(ROOT, "clients/python/wheel.js"), "wheels"], options);
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    const wheel = `birkhoff-${version}-py3-none-any.whl`;
    expect(readdirSync(join(cwd, "wheels"))).toEqual([wheel]);
    const install = [
      "-m",
      "pip",
      "install",
      "--no-index",
      "--no-deps",
      "--target",
      "site",
      `wheels/${wheel}`,
    ];
    execFileSync(PYTHON, install, { ...options, stdio: "pipe" });
    cpSync(join(ROOT, "clients/python/test"), cwd, { recursive: true });
    const { status, stderr } = spawnSync(PYTHON, ["-m", "unittest"], options);
    expect(status, stderr).toBe(0);
    expect(stderr).toMatch(/Ran [1-9]\d* tests/);
  },
);

import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { example, lacks } from "../../../packages/molecules/test/programs.ts";
import { birkhoff, folderWith, start } from "./command.ts";
import { countedThrow, SLOWLY } from "./scans.ts";
import { canStayOnLoopback, startCluster } from "./slurm-cluster.ts";

const scan = (count) => ["scan", "p.json", "--energy", `350:500:${count}`, "--json"];

test("without Slurm, --slurm says so and leaves nothing", async () => {
  const { cwd } = countedThrow();
  const { code, json } = await birkhoff([...scan(2), "--slurm"], { cwd, env: { PATH: cwd } });
  expect([code, json.message]).toEqual([3, expect.stringMatching(/not on PATH.*slurm-wlm/)]);
  expect(readdirSync(cwd).filter((name) => name.includes("slurm"))).toEqual([]);
});

const exposed = !process.env.CI && !(await canStayOnLoopback());
if (exposed) console.warn("Skipping the tests on Slurm, since this machine's name is not one for loopback.");

describe.skipIf(lacks("sbatch") || exposed)("on a real Slurm", () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>;
  const queue = () => cluster.ask("squeue", "-h", "-r", "-o", "%T");

  beforeAll(async () => {
    cluster = await startCluster(folderWith());
    await cluster.ready();
  });
  afterAll(() => cluster?.stop());

  test("a failed task is named, and running it again gives the local answers, whatever the path", async () => {
    const { cwd, tasksRun } = countedThrow({ broken: "" }, `it's "50%j" $(touch hit) ; ü`);
    const run = (...words) => birkhoff([...scan(3), ...words], { cwd, env: cluster.env });
    const first = await run("--slurm");
    expect(first.code).toBe(3);
    expect(first.json.points.map(({ status }) => status)).toEqual(["solved", "solved", "failed"]);
    expect(first.json.message).toMatch(/at 500: Slurm task \d+_1 .*\.log\.\n.*a bad node/);

    rmSync(join(cwd, "broken"));
    const second = await run("--slurm");
    // The one that failed, and the one that it seeds.
    expect([second.code, tasksRun()]).toEqual([0, 3 + 2]);
    expect(second.json).toEqual((await run()).json);
    expect(readdirSync(cwd).sort()).toEqual(["p.json", "tasks", "throw.mjs"]);
    expect(existsSync(join(cwd, "../hit"))).toBe(false);
  });

  test("a second run waits for the jobs of a killed one, and Ctrl-C cancels them", async () => {
    const { cwd } = countedThrow();
    const words = [...scan(2), "--sbatch=--hold"];
    const killed = start(words, { cwd, env: cluster.env });
    await vi.waitUntil(() => queue() === "PENDING\nPENDING", SLOWLY);
    killed.child.kill("SIGKILL");
    await killed.finished;

    const { child, finished } = start(words, { cwd, env: cluster.env });
    await new Promise((done) =>
      child.stderr.on("data", (text) => /Waiting for the jobs/.test(text) && done()),
    );
    expect(queue()).toBe("PENDING\nPENDING");
    child.kill("SIGINT");
    const { code, stderr } = await finished;
    expect([code, queue()]).toEqual([130, ""]);
    expect(stderr).toMatch(/reason: JobHeldUser.*scontrol release \d+/);
  });

  test("more tasks than the site allows in one array are sent in several", async () => {
    const { cwd } = countedThrow();
    const { child, finished } = start([...scan(9), "--sbatch=--hold"], { cwd, env: cluster.env });
    await vi.waitUntil(() => queue().split("\n").length === 3, SLOWLY);
    expect(new Set(cluster.ask("squeue", "-h", "-o", "%F").split("\n")).size).toBe(2);
    child.kill("SIGINT");
    await finished;
  });

  test.skipIf(lacks("xtb"))(
    "structure files are scanned above their barrier, as they are locally",
    async () => {
      const cwd = folderWith({ "a.xyz": example("ammonia.xyz").text });
      const words = [
        "scan",
        "a.xyz",
        "--engine",
        "xtb",
        "--within",
        "0.1",
        "--above-barrier",
        "0.3:0.3:1",
        "--json",
      ];
      const { json } = await birkhoff([...words, "--slurm"], { cwd, env: cluster.env });
      expect(json.status).toBe("solved");
      expect(json).toEqual((await birkhoff(words, { cwd })).json);
    },
  );

  test("what sbatch refuses is told in its own words", async () => {
    const words = [...scan(2), "--sbatch=--partition=nowhere"];
    const { code, json } = await birkhoff(words, { cwd: countedThrow().cwd, env: cluster.env });
    expect([code, json.message]).toEqual([3, expect.stringMatching(/sbatch failed: .*invalid partition/i)]);
  });
});

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { slurmRunner } from "../src/scan/slurm.ts";
import { readSbatchOptions } from "../src/scan/slurm-options.ts";
import { folderWith } from "./command.ts";

/** Stand-ins that run nothing. A job stays in its cluster's queue. `$FAULT` comes once, before or after. */
const PROGRAMS = {
  sbatch: `for word; do case $word in --clusters=*) cluster=\${word#*=};; --array=*) array=\${word#*=};; esac; done
busy() { [ "$FAULT" = $1 ] && mkdir "$STATE/busy" 2>/dev/null && echo "Socket timed out on send/recv operation" >&2; }
busy before && exit 1
echo "\${cluster:-home} $array" >> "$STATE/jobs"
busy after && exit 1
echo "41\${cluster:+;$cluster}"`,
  squeue: `for word; do case $word in --clusters=*) cluster=\${word#*=}; echo "CLUSTER: $cluster";; esac; done
grep -qs "^\${cluster:-home} " "$STATE/jobs" && echo "41_[0-1] PartitionTimeLimit"; true`,
  scancel: `echo "$@" >> "$STATE/cancelled"`,
};

afterEach(vi.unstubAllEnvs);

function site(fault = "") {
  const state = folderWith();
  for (const [name, script] of Object.entries(PROGRAMS)) {
    writeFileSync(join(state, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  vi.stubEnv("PATH", state + delimiter + process.env.PATH);
  vi.stubEnv("STATE", state);
  vi.stubEnv("FAULT", fault);
  const read = (name) => (existsSync(join(state, name)) ? readFileSync(join(state, name), "utf8") : "");
  /** Sends two tasks, and presses Ctrl-C once the log matches. */
  const run = async (words, until) => {
    const stopping = new AbortController();
    const lines = [];
    const log = (line) => lines.push(line) && until.every((text) => text.test(lines)) && stopping.abort();
    const options = readSbatchOptions(words, {});
    const given = { folder: join(state, "scan"), options, signal: stopping.signal, log };
    const runner = slurmRunner({ problem: { potential: { name: "leps" } } }, given);
    const answers = await Promise.all(["a", "b"].map((name) => runner.run({ name })));
    await runner.close();
    expect(answers.map(({ status }) => status)).toEqual(["interrupted", "interrupted"]);
  };
  return { read, run };
}

test("jobs on another cluster are followed there, with their throttle, even by a run that does not name it", async () => {
  const { read, run } = site();
  await run(["--clusters=other", "--array=0-99%1"], [/reason: PartitionTimeLimit/]);
  expect(read("cancelled")).toContain("--clusters=other");
  await run([], [/Waiting for the jobs/]);
  expect(read("jobs")).toBe("other 0-1%1\n");
});

test.each(["before", "after"])(
  "a controller that falls silent %s it takes a job gets it once",
  async (fault) => {
    const { read, run } = site(fault);
    await run([], [/Trying again/, /Submitted Slurm job array 41/]);
    expect(read("jobs")).toBe("home 0-1\n");
  },
);

test("sbatch's short options and variables are understood", () => {
  const expected = { clusters: ["a", "b"], throttle: 4 };
  expect(readSbatchOptions(["-M", "a,b", "-a%4", "--account=x%2"], {})).toMatchObject(expected);
  expect(readSbatchOptions([], { SBATCH_CLUSTERS: "a,b", SBATCH_ARRAY_INX: "0-9%4" })).toMatchObject(
    expected,
  );
});

import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PotentialFailure } from "@birkhoff/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { createEngine, readSystem } from "../src/index.ts";
import { engineFor, scratchFolder } from "./engines.ts";
import { isRunning } from "./programs.ts";

const [BOHR, HARTREE] = [0.52917721, 27.211386];
const CLIENT = fileURLToPath(new URL("./client.mjs", import.meta.url));
const SLOWLY = { timeout: 60_000 };
const frame = (x) => `1\nLattice="4 0 0 1 5 0 2 3 6"\nAr ${x} 0 0\n`;
const system = readSystem({ name: "a.xyz", text: frame(0) + frame(1) });
const expected = (q) => ({
  energy: expect.closeTo((HARTREE * Math.hypot(...q) ** 2) / 2 / BOHR ** 2, 3),
  gradient: q.map((x) => expect.closeTo((HARTREE * x) / BOHR ** 2, 3)),
});

function served(faults = [], settings = {}, options = {}, of = system) {
  const folder = scratchFolder();
  const command = [process.execPath, CLIENT, "{socket}", folder, ...faults];
  const lines = (name) => readFileSync(join(folder, name), "utf8").trim().split("\n");
  return { ...engineFor(of, { engine: "ipi", command, ...settings }, options), lines };
}

function startClient(address, ...faults) {
  const child = spawn(process.execPath, [CLIENT, address, scratchFolder(), ...faults], { stdio: "ignore" });
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
}

test("a client gets atomic units, one thread, and the cell as columns with its inverse", async () => {
  vi.stubEnv("OMP_NUM_THREADS", undefined);
  const { ask, lines } = served();
  expect(await ask([1, 2, -1])).toEqual([expected([1, 2, -1])]);
  const { cells, threads } = JSON.parse(lines("seen")[0]);
  const matrix = [4, 1, 2, 0, 5, 3, 0, 0, 6].map((x) => x / BOHR);
  const inverse = [1 / 4, -1 / 20, -7 / 120, 0, 1 / 5, -1 / 10, 0, 0, 1 / 6].map((x) => x * BOHR);
  expect(cells).toEqual([...matrix, ...inverse].map((x) => expect.closeTo(x, 6)));
  expect(threads).toBe("1");
});

test("a turned, left-handed cell is sent triangular, and the forces are turned back", async () => {
  const text = frame(0).replace(/".*"/, '"0 3 4 5 3 4 0 8 -6"');
  const turned = readSystem({ name: "a.xyz", text: text + text.replace("Ar 0", "Ar 1") });
  const { ask, lines } = served([], {}, {}, turned);
  expect(await ask([1, 2, -1])).toEqual([expected([1, 2, -1])]);
  const matrix = [5, 5, 0, 0, 5, 0, 0, 0, 10].map((x) => expect.closeTo(x / BOHR, 6));
  expect(JSON.parse(lines("seen")[0]).cells.slice(0, 9)).toEqual(matrix);
});

test("a charge or a spin is passed on by the command, vouched for, or refused", async () => {
  const ion = readSystem({ name: "a.xyz", text: "1\ncharge=1 uhf=3\nAr 0 0 0\n1\n\nAr 1 0 0\n" });
  const open = (settings) => () => engineFor(ion, { engine: "ipi", ...settings });
  expect(open({})).toThrow(/charge of 1, which the i-PI protocol cannot send/);
  expect(open({ command: "code {charge}" })).toThrow(/spin of 3/);
  expect(open({ charge: 1, spin: 3 })).not.toThrow();
  const command = "echo state {charge} {spin} {multiplicity} {socket}";
  await expect(open({ command })().ask([0, 0, 0])).rejects.toThrow(/state 1 3 4/);
});

test.each([
  ["private sockets", {}, "{socket}"],
  ["one named socket", { socket: `birkhoff-test-${process.pid}` }, "{socket}"],
  ["a loopback port", {}, "{port}"],
])("copies share a batch over %s, and nothing outlives them", async (_, settings, address) => {
  const [folder, temporary] = [scratchFolder(), scratchFolder()];
  vi.stubEnv("TMPDIR", temporary);
  onTestFinished(vi.unstubAllEnvs);
  const command = `echo ${address} > address; "${process.execPath}" "${CLIENT}" ${address} .`;
  const { ask, close } = engineFor(
    system,
    { engine: "ipi", command, ...settings },
    { jobs: 2, directory: folder },
  );
  const note = (name) => readFileSync(join(folder, name), "utf8").trim().split("\n");
  const points = Array.from({ length: 20 }, (_, i) => [i / 10, 1, 0]);
  await vi.waitFor(
    async () => {
      expect(await ask(...points)).toEqual(points.map(expected));
      expect(new Set(note("served")).size).toBe(2);
    },
    { ...SLOWLY, interval: 500 },
  );
  await close();
  expect(note("pids").map(isRunning)).toEqual([false, false]);
  expect(existsSync(`/tmp/ipi_${note("address")}`)).toBe(false);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a client that dies is replaced, and its call is made again", async () => {
  const log = vi.fn();
  const { ask, lines } = served(["die-once", "2"], {}, { log });
  const points = [1, 2, 3].map((x) => [x, 0, 0]);
  expect(await ask(...points)).toEqual(points.map(expected));
  expect(lines("pids")).toHaveLength(2);
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/Trying that call again/));
});

test.each([
  ["die", {}, /(exited with code 7|closed its connection) before it answered\.\nthe SCF went astray/],
  ["nan", {}, /force on atom 1 that is not finite \(NaN\)/],
  ["count", {}, /forces on 2 atoms, not 1/],
  ["babble", {}, /said "HELLO", not FORCEREADY/],
  ["hang", { timeout: 0.3 }, /no answer in 0\.3 s.*raise the potential's timeout/],
  ["absent", { connectTimeout: 2 }, /did not connect .* within 2 s.*connectTimeout/],
])(
  "the fault %s is a failure that says what happened, and leaves no process",
  async (fault, settings, message) => {
    const { ask, close, lines } = served([fault], settings);
    const failure = await ask([1, 0, 0]).catch((error) => error);
    expect(failure).toBeInstanceOf(PotentialFailure);
    expect(failure.message).toMatch(message);
    await vi.waitFor(() => lines("pids"), SLOWLY);
    await close();
    expect(lines("pids").map(isRunning)).toEqual([false]);
  },
);

test("where only one copy may start, that one does the work", async () => {
  const command = `mkdir licence && "${process.execPath}" "${CLIENT}" {socket} .`;
  const { ask } = engineFor(system, { engine: "ipi", command }, { jobs: 3, directory: scratchFolder() });
  const points = [1, 2, 3].map((x) => [x, 0, 0]);
  expect(await ask(...points)).toEqual(points.map(expected));
});

test("a missing program says what to do", async () => {
  for (const command of [["no-such-program", "{socket}"], "no-such-program {socket}"]) {
    await expect(served([], { command }).ask([1, 0, 0])).rejects.toThrow(
      /no-such-program.*Install its program/,
    );
  }
});

test("an abort ends the batch in hand", async () => {
  const stopping = new AbortController();
  const { ask, lines } = served(["hang"], {}, { signal: stopping.signal });
  const batch = ask([1, 0, 0]);
  await vi.waitFor(() => lines("seen"), SLOWLY);
  stopping.abort("stop");
  await expect(batch).rejects.toBe("stop");
});

test("the user's own clients are served on loopback, and one stands in for another", async () => {
  let port: string;
  const log = (line) => {
    port ??= /port (\d+) of 127\.0\.0\.1/.exec(line)[1];
    if (/Waiting/.test(line)) startClient(port, "die", "2");
  };
  const { ask } = engineFor(system, { engine: "ipi", port: 0 }, { log });
  await ask([1, 0, 0]);
  const folder = scratchFolder();
  const second = spawn(process.execPath, [CLIENT, port, folder]);
  onTestFinished(() => second.kill("SIGKILL"));
  await vi.waitUntil(() => existsSync(join(folder, "pids")), SLOWLY);
  expect(await ask([2, 0, 0])).toEqual([expected([2, 0, 0])]);
});

test("a socket left by a dead run is taken over, but not one in use", async () => {
  const socket = `birkhoff-test-${process.pid}-stale`;
  const crash = `net.createServer().listen("/tmp/ipi_${socket}", () => process.kill(process.pid, "SIGKILL"))`;
  spawnSync(process.execPath, ["-e", crash]);
  expect(existsSync(`/tmp/ipi_${socket}`)).toBe(true);
  const first = engineFor(system, { engine: "ipi", socket }, { log: () => startClient(socket) });
  expect(await first.ask([1, 0, 0])).toEqual([expected([1, 0, 0])]);
  const second = engineFor(system, { engine: "ipi", socket });
  await expect(second.ask([1, 0, 0])).rejects.toThrow(/Cannot listen on the Unix socket/);
  await second.close();
  expect(existsSync(`/tmp/ipi_${socket}`)).toBe(true);
});

test("with no client, the failure says where one was awaited", async () => {
  const { ask } = engineFor(system, { engine: "ipi", port: 0, connectTimeout: 0.2 });
  await expect(ask([1, 0, 0])).rejects.toThrow(/No i-PI client connected to port \d+ of 127\.0\.0\.1/);
});

test.each([
  [{ socket: "../x" }, /a name, not a path/],
  [{ socket: "x", port: 1234 }, /Keep one or the other/],
  [{ port: 70_000 }, /up to 65535/],
  [{ command: [] }, /command is empty/],
  [{ timeout: 0 }, /timeout must be a positive number/],
])("%j is refused before anything starts", (settings, message) => {
  expect(() => createEngine(system, { engine: "ipi", ...settings })).toThrow(message);
});

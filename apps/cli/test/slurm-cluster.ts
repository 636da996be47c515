import { spawn, spawnSync } from "node:child_process";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { hostname, userInfo } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

/** Slurm's daemons bind to whatever this machine's name stands for, and these ask for no credentials. */
export async function canStayOnLoopback() {
  const addresses = await lookup(hostname(), { all: true, family: 4 }).catch(() => []);
  return addresses.length > 0 && addresses.every(({ address }) => address.startsWith("127."));
}

async function freePorts() {
  const servers = [0, 1].map(() => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** A real Slurm of one node, on loopback, with all its files in `folder`. */
export async function startCluster(folder) {
  if (!(await canStayOnLoopback())) throw new Error(`${hostname()} is not a name for loopback.`);
  const [node] = hostname().split(".");
  const { address } = await lookup(hostname(), { family: 4 });
  const [controllerPort, nodePort] = await freePorts();
  const { username } = userInfo();
  for (const name of ["state", "spool"]) mkdirSync(join(folder, name));
  const env = { SLURM_CONF: join(folder, "slurm.conf"), PATH: `${process.env.PATH}:/usr/sbin` };
  writeFileSync(
    env.SLURM_CONF,
    `ClusterName=test
SlurmctldHost=${node}(${address})
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/none
CredType=cred/none
SlurmUser=${username}
SlurmdUser=${username}
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/controller.pid
SlurmdPidFile=${folder}/node.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
MaxArraySize=2
NodeName=${node} NodeAddr=${address} CPUs=4
PartitionName=main Nodes=ALL Default=YES State=UP
`,
  );
  const options = { env: { ...process.env, ...env }, encoding: "utf8" };
  const ask = (program, ...words) => spawnSync(program, words, options).stdout.trim();
  const daemons = ["slurmctld", "slurmd"].map((name) => spawn(name, ["-D"], { ...options, stdio: "ignore" }));
  const ended = Promise.all(daemons.map((daemon) => once(daemon, "exit")));
  return {
    env,
    ask,
    ready: () =>
      vi.waitUntil(() => ask("sinfo", "-h", "-o", "%T") === "idle", { timeout: 60_000, interval: 200 }),
    async stop() {
      for (const daemon of daemons) daemon.kill("SIGKILL");
      await ended;
    },
  };
}

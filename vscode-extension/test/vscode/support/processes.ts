import { execFileSync } from "node:child_process";

/** The processes in a process group. Each served VS Code leads one of its own. */
export function processesIn(group: number | undefined): { pid: number; command: string }[] {
  return execFileSync("ps", ["-A", "-ww", "-o", "pgid=,pid=,stat=,args="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([pgid, , state]) => Number(pgid) === group && !state?.startsWith("Z"))
    .map(([, pid, , ...command]) => ({ pid: Number(pid), command: command.join(" ") }));
}

/** How time and memory grow: with the script, with the capture, and over a long day of edits. */

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readlinkSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { brief, median, memoryOf, type Row } from "./figures";
import { withPeer } from "./peer";
import { script } from "./programs";
import { lcdscript, OURS } from "./servers";

interface Cost {
  size: string;
  time: number;
  memory: number;
}

export async function scripts(folder: string): Promise<Row[]> {
  const cost = (lines: number): Promise<Cost> =>
    withPeer(OURS, script(folder, lines), async (peer) => {
      await peer.open();
      return { size: `${brief(lines)} lines`, time: median(await peer.edit(9)), memory: peer.memory().peak };
    });
  return tenfold("Edit", await cost(10_000), await cost(100_000));
}

export async function captures(folder: string): Promise<Row[]> {
  const cost = async (lines: number): Promise<Cost> => {
    const capture = join(folder, `pages-${lines}.vcd`);
    await run(["trace", script(folder, lines).path, "--format", "vcd"], capture);
    const size = `${brief(statSync(capture).size / 2 ** 20)} MB of VCD`;
    return { size, ...(await run(["import", capture], join(folder, "imported.lcd"))) };
  };
  return tenfold("Import", await cost(10_000), await cost(100_000));
}

export function endurance(folder: string): Promise<Row[]> {
  return withPeer(OURS, script(folder, 200), async (peer) => {
    const after = async (edits: number): Promise<{ resident: number; heap: number }> => {
      await peer.edit(edits);
      return { resident: peer.memory().resident, heap: liveHeap(peer.pid) };
    };
    await peer.open();
    const [early, late] = [await after(1000), await after(9000)];
    const row = (name: string, of: keyof typeof early): Row => ({
      measure: `${name} after 10,000 edits`,
      figure: late[of],
      unit: "MB",
      against: { name: "after 1,000:", figure: early[of] },
      target: { atMost: 1.1 },
    });
    return [row("Live heap", "heap"), row("Resident memory", "resident")];
  });
}

function tenfold(job: string, small: Cost, large: Cost): Row[] {
  const row = (name: string, of: "time" | "memory", unit: string): Row => ({
    measure: `${job} ${name}, ${large.size}`,
    figure: large[of],
    unit,
    against: { name: `${small.size}:`, figure: small[of] },
    target: { atMost: 12 },
  });
  return [row("time", "time", "ms"), row("peak memory", "memory", "MB")];
}

/** Runs the command line into a file. */
async function run(args: string[], output: string): Promise<{ time: number; memory: number }> {
  const file = openSync(output, "w");
  const start = performance.now();
  const child = spawn(lcdscript, args, { stdio: ["ignore", file, "inherit"] });
  let memory = 0;
  // The peak is gone with the process, and is not a number while that is ending.
  const watch = setInterval(() => (memory = memoryOf(child.pid ?? NaN).peak || memory), 10);
  const [status] = (await once(child, "exit")) as [number | null];
  clearInterval(watch);
  closeSync(file);
  if (status !== 0) throw new Error(`lcdscript ${args.join(" ")} failed`);
  return { time: performance.now() - start, memory };
}

/** Megabytes in use after a full collection. */
function liveHeap(pid: number): number {
  const jcmd = join(dirname(readlinkSync(`/proc/${pid}/exe`)), "jcmd");
  const histogram = execFileSync(jcmd, [String(pid), "GC.class_histogram"], { encoding: "utf8" });
  return Number(/^Total\s+\d+\s+(\d+)/m.exec(histogram)?.[1]) / 2 ** 20;
}

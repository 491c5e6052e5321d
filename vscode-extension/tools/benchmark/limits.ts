/** How long the scripts that pass a limit take to be refused. The tests check the same scripts for their answer. */

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../paths";
import type { Row } from "./figures";
import { lcdscript } from "./servers";

type Scripts = Record<string, [text: string, times: number][]>;

export function limits(folder: string): Row[] {
  const list = join(projectRoot, "language-server", "src", "test", "resources", "limits.json");
  const { past } = JSON.parse(readFileSync(list, "utf8")) as { past: Scripts };
  const times = Object.entries(past).map(([name, pieces]) => ({ name, time: refusal(folder, name, pieces) }));
  for (const { name, time } of times) console.error(`  ${name}: ${Math.round(time)} ms`);
  const slowest = times.reduce((one, other) => (other.time > one.time ? other : one));
  return [
    {
      measure: `Launch to \`limit\`, slowest of ${times.length} scripts (${slowest.name})`,
      figure: slowest.time,
      unit: "ms",
      target: { atMost: 2000 },
    },
  ];
}

function refusal(folder: string, name: string, pieces: Scripts[string]): number {
  const path = join(folder, "limit.lcd");
  const text = pieces.flatMap(([piece, times]) =>
    Array.from({ length: times }, (_, pass) => piece.replaceAll("#", String(pass + 1)).replaceAll("@", String(pass))),
  );
  writeFileSync(path, text.join(""));
  const start = performance.now();
  const { stdout } = spawnSync(lcdscript, ["check", path], { encoding: "utf8" });
  if (!stdout.includes("[limit]")) throw new Error(`the script "${name}" met no limit`);
  return performance.now() - start;
}

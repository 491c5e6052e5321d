import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../paths";
import type { Row } from "./figures";

/** The real HD44780 takes one write in 37 µs. */
const REAL_WRITES_PER_MICROSECOND = 1 / 37;

interface JmhResult {
  params: { bus: string };
  /** Writes a second. */
  primaryMetric: { score: number };
  secondaryMetrics: { "gc.alloc.rate.norm": { score: number } };
}

/** Runs the emulator's JMH benchmark, WriteBenchmark. */
export function emulator(): Row[] {
  execFileSync("mvn", ["-B", "-q", "-pl", "emulator", "-Pbenchmark", "test-compile", "exec:exec"], {
    cwd: projectRoot,
    stdio: ["ignore", 2, 2],
  });
  const report = join(projectRoot, "emulator", "target", "benchmark", "jmh.json");
  const results = JSON.parse(readFileSync(report, "utf8")) as JmhResult[];
  return results.flatMap(({ params, primaryMetric, secondaryMetrics }) => [
    {
      measure: `The emulator alone, ${params.bus}-bit bus`,
      figure: primaryMetric.score / 1e6,
      unit: "writes/µs",
      against: { name: "the chip", figure: REAL_WRITES_PER_MICROSECOND },
      target: { atLeast: 2000 },
    },
    {
      measure: `Allocation per write, ${params.bus}-bit bus`,
      // JMH's own few kilobytes, spread over all the writes, round away.
      figure: Number(secondaryMetrics["gc.alloc.rate.norm"].score.toFixed(3)),
      unit: "bytes",
      target: { atMost: 0 },
    },
  ]);
}

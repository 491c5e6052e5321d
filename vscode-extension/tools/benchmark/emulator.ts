import { execFileSync } from "node:child_process";
import { projectRoot } from "../paths";
import type { Row } from "./figures";

/** The real HD44780 takes one write in 37 µs. */
const REAL_WRITES_PER_MICROSECOND = 1 / 37;

/** Runs the emulator's JMH benchmark, WriteBenchmark, and reads its summary. */
export function emulator(): Row[] {
  const output = execFileSync("mvn", ["-B", "-q", "-pl", "emulator", "-Pbenchmark", "test-compile", "exec:exec"], {
    cwd: projectRoot,
    encoding: "utf8",
  });
  const results = [...output.matchAll(/(\d-bit bus): ([\d.]+) million writes a second.* ([\d.]+) bytes allocated/g)];
  if (results.length === 0) throw new Error(`JMH gave no result:\n${output}`);
  return results.flatMap(([, bus = "", millions, bytes]) => [
    {
      measure: `The emulator alone, ${bus}`,
      figure: Number(millions),
      unit: "writes/µs",
      against: { name: "the chip", figure: REAL_WRITES_PER_MICROSECOND },
      target: { atLeast: 2000 },
    },
    { measure: `Allocation per write, ${bus}`, figure: Number(bytes), unit: "bytes", target: { atMost: 0 } },
  ]);
}

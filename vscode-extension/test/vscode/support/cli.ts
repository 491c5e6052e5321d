import { execFileSync } from "node:child_process";
import { serverJar } from "../../../tools/paths";

/** Runs the command line, which the pane must agree with, and returns the lines that it prints. */
export function lcdscript(...args: string[]): string[] {
  const output = execFileSync("java", ["-XX:TieredStopAtLevel=1", "-jar", serverJar, ...args], { encoding: "utf8" });
  return output.trimEnd().split("\n");
}

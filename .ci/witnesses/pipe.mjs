// The line protocol between a simulated host and the emulated display in the Java tests.
import { Buffer } from "node:buffer";
import { readSync, writeSync } from "node:fs";

let pending = "";
const answer = Buffer.alloc(64);

export function tell(line) {
  pending += `${line}\n`;
  if (pending.length > 30_000) flush();
}

export function flush() {
  for (let bytes = Buffer.from(pending); bytes.length > 0;) bytes = bytes.subarray(writeSync(1, bytes));
  pending = "";
}

export function ask(line) {
  tell(line);
  flush();
  return Number(answer.toString("latin1", 0, readSync(0, answer)));
}

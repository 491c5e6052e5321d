import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";

/** Long enough for a loaded machine. No passing test waits for it. */
export const PATIENCE = Number(process.env.LCDSCRIPT_PATIENCE ?? 90_000);

/** Repeats a check until it passes, and fails with its last complaint if it never does. */
export async function eventually<T>(check: () => Promise<T> | T): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

export async function becomes<T>(read: () => Promise<T> | T, expected: T): Promise<void> {
  await eventually(async () => assert.deepEqual(await read(), expected));
}

export async function comesToMatch(read: () => Promise<string | null> | string, expected: RegExp): Promise<void> {
  await eventually(async () => assert.match((await read()) ?? "", expected));
}

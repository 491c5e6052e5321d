import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import type { At, Moment, Preview } from "../../src/common/protocol";
import { Player } from "../../src/pane/player";
import { Session, type Ask } from "../../src/pane/session";
import { CHARACTER } from "./panels";

const SECOND = 1e9;

/** Stands in for the server with a run of four statements, one to a line, that take a second each. */
function momentAt(at: At): Moment {
  const seconds = "time" in at ? at.time / SECOND : "step" in at ? at.step : "line" in at ? at.line + 1 : at.transfer;
  const frame = { dots: "", blinkInterval: 0, backlight: true, text: [] };
  const holdsUntil = (Math.floor(seconds) + 1) * SECOND;
  return { time: seconds * SECOND, transfer: Math.floor(seconds), step: Math.ceil(seconds), holdsUntil, frame };
}

function preview(changes: Partial<Preview> = {}): Preview {
  const run = { duration: 4 * SECOND, transfers: 4, steps: 4, marks: [], moment: momentAt({ step: 4 }) };
  return {
    uri: "file:///a.lcd",
    version: 1,
    stale: false,
    errors: 0,
    warnings: 0,
    panel: CHARACTER,
    ...run,
    ...changes,
  };
}

async function start() {
  const asked: At[] = [];
  const ask = (_: string, { at }: { at: At }): Promise<Moment> => {
    asked.push(at);
    return Promise.resolve(momentAt(at));
  };
  const session = new Session(ask as Ask);
  let now = 0;
  let frames: (() => void)[] = [];
  const player = new Player(session, { now: () => now, nextFrame: (run) => frames.push(run) });
  async function pass(milliseconds: number): Promise<void> {
    for (const end = now + milliseconds; now < end;) {
      await settle();
      now += 10;
      const due = frames;
      frames = [];
      for (const run of due) run();
    }
  }
  session.show(preview());
  await settle();
  return { session, player, asked, pass };
}

describe("the session", () => {
  it("shows the end of a run without a request", async () => {
    const { session, asked } = await start();
    assert.equal(session.moment?.time, 4 * SECOND);
    assert.deepEqual(asked, []);
  });

  it("skips the moments that a fast scrub has already left", async () => {
    const { session, asked } = await start();
    for (let time = 1; time <= 1000; time++) session.seek({ time });
    await settle();
    assert.deepEqual(asked, [{ time: 1 }, { time: 1000 }]);
  });

  it("steps from the middle of a statement to its end, then by whole ones", async () => {
    const { session } = await start();
    session.seek({ time: 1.5 * SECOND });
    const stops = [];
    for (const by of [1, 1, 1, 1, -1] as const) {
      await settle();
      await session.stepStatement(by);
      stops.push(session.target);
    }
    assert.deepEqual(
      stops,
      [2, 3, 4, 4, 3].map((step) => ({ step })),
    );
  });

  it("keeps its moment across versions of a script, but not across scripts", async () => {
    const { session } = await start();
    session.seek({ step: 2 });
    session.show(preview({ version: 2 }));
    await settle();
    assert.equal(session.moment?.step, 2);
    session.show(preview({ uri: "file:///b.lcd" }));
    await settle();
    assert.equal(session.moment.step, 4);
  });

  it("answers an edit with the next picture that is held, once the line is whole", async () => {
    const { session } = await start();
    const range = { start: { line: 2, character: 0 }, end: { line: 2, character: 8 } };
    const marks = [{ kind: "sleep", time: 2 * SECOND, duration: SECOND, label: "", range } as const];
    const timeAfterEditing = async (line: number, stale: boolean): Promise<number | undefined> => {
      session.expectEdit(line);
      session.show(preview({ marks, stale }));
      await settle();
      return session.moment?.time;
    };
    assert.equal(await timeAfterEditing(0, true), 4 * SECOND);
    assert.equal(await timeAfterEditing(0, false), 2.5 * SECOND);
    assert.equal(await timeAfterEditing(3, false), 4 * SECOND);
  });
});

describe("the player", () => {
  it("starts over from the end, asks once for each picture, and stops at the end", async () => {
    const { session, player, asked, pass } = await start();
    player.play();
    await pass(5000);
    assert.deepEqual(
      asked,
      [0, 1, 2, 3].map((seconds) => ({ time: seconds * SECOND })),
    );
    assert.deepEqual([player.playing, session.at, player.time], [false, undefined, 4 * SECOND]);
  });

  it("loops at its speed, and pauses where the playhead is", async () => {
    const { session, player, pass } = await start();
    Object.assign(player, { speed: 2, loop: true }).play();
    await pass(2250);
    player.pause();
    await pass(100);
    assert.equal(session.moment?.time, 0.5 * SECOND);
  });
});

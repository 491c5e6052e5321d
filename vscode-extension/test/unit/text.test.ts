import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { duration, milliseconds } from "../../src/common/figures";
import { pinArguments } from "../../src/host/commands/pins";

describe("figures", () => {
  it("gives times three digits and the unit that suits them", () => {
    const times = [0, 450, 39_000, 1_530_000, 999_960_000, 12_345e9];
    assert.deepEqual(times.map(duration), ["0 s", "450 ns", "39 µs", "1.53 ms", "1 s", "12345 s"]);
  });

  it("lines up the bus log's times", () => {
    assert.deepEqual([0, 1_040_037_200].map(milliseconds), ["0.000", "1,040.037"]);
  });
});

describe("the answer about a capture's pins", () => {
  for (const answer of ["rs=Channel 0 e=CH1", " rs = Channel 0, e=CH1 ", '--pin "rs=Channel 0" --pin=e=CH1']) {
    it(`is understood as ${answer}`, () => {
      assert.deepEqual(pinArguments(answer), ["--pin=rs=Channel 0", "--pin=e=CH1"]);
    });
  }

  it("may be empty", () => {
    assert.deepEqual(pinArguments(" "), []);
  });
});

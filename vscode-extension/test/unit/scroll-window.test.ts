import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { ScrollWindow } from "../../src/pane/details/scroll-window";

describe("the bus log's scrolling", () => {
  it("shows a short list whole", () => {
    assert.deepEqual(new ScrollWindow(3, 20, 200).at(0), { first: 0, end: 3, offset: 0 });
    assert.deepEqual(new ScrollWindow(0, 20, 200).at(0), { first: 0, end: 0, offset: 0 });
  });

  it("includes the rows that are partly in view", () => {
    assert.deepEqual(new ScrollWindow(100_000, 20, 200).at(1010), { first: 50, end: 61, offset: 10 });
  });

  it("reaches every row of a list that is taller than a browser allows", () => {
    const view = new ScrollWindow(10_000_000, 20, 200);
    assert.ok(view.scrollHeight < 10_000_000);
    assert.equal(view.at(view.scrollHeight - 200).end, 10_000_000);
    for (const row of [0, 77, 5_000_001, 9_999_999]) {
      const { first, end } = view.at(Math.round(view.showing(row, 123_456)));
      assert.ok(first <= row && row < end, `row ${row} is not in ${first} to ${end}`);
    }
  });

  it("does not move for a row that is in view", () => {
    assert.equal(new ScrollWindow(100, 20, 200).showing(12, 100), 100);
  });
});

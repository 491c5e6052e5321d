import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { fit } from "../../src/pane/display/fit";
import { panelMatrix } from "../../src/pane/display/geometry";
import { decode, glyphPixels, isNegative, type Pixels } from "../../src/pane/display/pixels";
import { CHARACTER, GRAPHIC } from "./panels";

const base64 = (...bytes: number[]): string => Buffer.from(bytes).toString("base64");
const lit = ({ rgba }: Pixels): string =>
  Array.from(
    rgba.filter((_, at) => at % 4 === 3),
    (alpha) => (alpha === 255 ? "#" : "."),
  ).join("");

describe("the dot matrix", () => {
  it("has the module's proportions", () => {
    const { x, y } = panelMatrix(CHARACTER, 12);
    assert.deepEqual([x.start(4), x.start(5), y.start(1), y.start(8)], [48, 71, 14, 119]);
    assert.ok(Math.abs(x.size - 11) < 1e-9);
  });

  it("finds every dot again from its first and last pixel, at every pitch", () => {
    for (let pitch = 1; pitch <= 20; pitch++) {
      for (const axis of [CHARACTER, GRAPHIC].map((panel) => panelMatrix(panel, pitch)).flatMap(({ x, y }) => [x, y])) {
        for (let dot = 0; dot < axis.dots; dot++) {
          assert.ok(Number.isInteger(axis.start(dot)));
          assert.deepEqual([axis.dotAt(axis.start(dot)), axis.dotAt(axis.start(dot) + axis.pitch - 1)], [dot, dot]);
        }
        assert.deepEqual([axis.dotAt(-3), axis.dotAt(axis.length + 3)], [0, axis.dots - 1]);
      }
    }
  });
});

describe("fitting the pane", () => {
  it("gives up the board when that makes small dots larger", () => {
    const shape = (width: number) => {
      const { pitch, dress } = fit(GRAPHIC, { width, height: 900 }, 1);
      return `${pitch} ${dress}`;
    };
    assert.deepEqual([520, 700, 100].map(shape), ["2 bezel", "2 board", "1 bezel"]);
  });

  it("uses every pixel of a dense screen", () => {
    assert.equal(fit(GRAPHIC, { width: 400, height: 900 }, 1).pitch, 1);
    assert.equal(fit(GRAPHIC, { width: 800, height: 1800 }, 2).pitch, 3);
  });

  it("keeps a chosen pitch, even one that overflows", () => {
    assert.equal(fit(CHARACTER, { width: 100, height: 100 }, 1, 9).pitch, 9);
  });
});

describe("decoding dots", () => {
  it("reads one-colour rows padded to whole bytes", () => {
    const pixels = decode({ width: 10, height: 2, color: false }, base64(0x80, 0x7f, 0x01, 0x80), "#102008");
    assert.equal(lit(pixels), "#........#" + ".......##.");
    assert.deepEqual([...pixels.rgba.slice(0, 3)], [0x10, 0x20, 0x08]);
  });

  it("stretches RGB565 to the full range", () => {
    const { rgba } = decode({ width: 3, height: 1, color: true }, base64(0xf8, 0x00, 0x07, 0xe0, 0x00, 0x1f), "");
    assert.deepEqual([...rgba], [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255]);
  });

  it("leaves a glyph's missing rows blank", () => {
    assert.equal(lit(glyphPixels(5, 2, [0b10010], "#000000")), "#..#." + ".....");
  });

  it("tells white on blue from black on green", () => {
    assert.deepEqual([{ ink: "#F0F4FF", backlight: "#2040E0" }, CHARACTER].map(isNegative), [true, false]);
  });
});

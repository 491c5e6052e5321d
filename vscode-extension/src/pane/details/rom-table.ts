import { hex } from "../../common/figures";
import type { Glyphs, Panel } from "../../common/protocol";
import { coalesce } from "../coalesce";
import { thumbnail } from "../display/paint";
import { button, el } from "../dom";
import { roving } from "../keys";
import type { Session } from "../session";
import type { Detail } from "./tabs";

const COLUMNS = 16;
/** The CSS pixels beside the dots: of one character, and of the table. */
const CELL_MARGIN = 8;
const TABLE_MARGIN = 52;

/** The module's character ROM, sixteen codes to a row. A click writes the character at the editor's cursor. */
export function romTable(session: Session): Detail {
  const element = el("div", { class: "rom" });
  let drawn = "";

  const load = coalesce(async () => {
    const glyphs = await session.ask("lcd/glyphs", {});
    const panel = session.preview?.panel;
    const data = JSON.stringify([glyphs?.rom, panel, glyphs && scaleFor(glyphs)]);
    if (!glyphs || !panel || data === drawn) return;
    drawn = data;
    element.replaceChildren(
      table(glyphs, panel),
      el("p", { class: "muted" }, "Click a character to insert it at the cursor."),
    );
  });

  function table(glyphs: Glyphs, panel: Panel): HTMLElement {
    const scale = scaleFor(glyphs);
    const byCode = new Map(glyphs.rom.map((glyph) => [glyph.code, glyph]));
    const highDigits = [...new Set(glyphs.rom.map(({ code }) => Math.floor(code / COLUMNS)))];
    const lowDigits = Array.from({ length: COLUMNS }, (_, digit) => digit);
    const label = (text: string): HTMLElement => el("span", { class: "digit", "aria-hidden": "true" }, text);
    const grid = el("div", { class: "codes", role: "group", "aria-label": "Character ROM" });
    grid.append(label(""), ...lowDigits.map((digit) => label(hex(digit, 1))));

    const cells = highDigits.flatMap((high) => {
      const row = lowDigits.map((low) => {
        const code = high * COLUMNS + low;
        const glyph = byCode.get(code);
        const name = `0x${hex(code)} ${glyph?.text ?? ""}`.trim();
        const attributes = { class: "swatch", title: name, "aria-label": name, "aria-disabled": String(!glyph) };
        const insert = () => glyph && session.ask("insertCharacter", { code });
        return button(attributes, insert, thumbnail(glyphs, glyph?.rows ?? [], panel, scale));
      });
      grid.append(label(hex(high * COLUMNS)), ...row);
      return row;
    });
    roving(grid, cells, COLUMNS);
    return grid;
  }

  /** The larger size, if a whole row then fits. */
  function scaleFor({ width }: Glyphs): number {
    return COLUMNS * (3 * width + CELL_MARGIN) + TABLE_MARGIN <= element.clientWidth ? 3 : 2;
  }

  new ResizeObserver(() => element.isConnected && load()).observe(element);
  return { title: "ROM", element, load };
}

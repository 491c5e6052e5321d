import { hex } from "../../common/figures";
import type { Glyphs } from "../../common/protocol";
import { coalesce } from "../coalesce";
import { thumbnail } from "../display/paint";
import { button, el } from "../dom";
import { roving } from "../keys";
import type { Session } from "../session";
import { DotPad } from "./dot-pad";
import type { Detail } from "./tabs";

/** The script's `defchar`s. A stroke on the pad becomes one edit of the source, which stays the only truth. */
export function glyphEditor(session: Session): Detail {
  const picker = el("div");
  const bytes = el("div", { class: "bytes code", "aria-hidden": "true" });
  const hint = el("p", { class: "muted" });
  const source = button({ class: "link" }, () => {
    const range = glyphs?.defined[chosen]?.range;
    if (range) void session.ask("reveal", { range });
  });
  const bench = el("div", { class: "bench" });
  const element = el("div", { class: "glyphs" }, picker, bench, hint);

  let glyphs: Glyphs | undefined;
  let pad: DotPad | undefined;
  let chosen = 0;
  /** Strokes go to the editor one after another, each for the version that the one before it left. */
  let strokes = Promise.resolve();
  let unsent = 0;

  const load = coalesce(async () => {
    const answer = await session.ask("lcd/glyphs", {});
    if (!answer || unsent > 0) return;
    glyphs = answer;
    if (chosen >= answer.defined.length) chosen = 0;
    drawPicker(answer);
    drawBench(answer);
  });

  function stroke(rows: number[]): void {
    const [edited, index] = [glyphs, chosen];
    if (!edited) return;
    unsent++;
    strokes = strokes.then(async () => {
      edited.version = (await session.ask("editGlyph", { version: edited.version, index, rows })) ?? edited.version;
      if (--unsent === 0) load();
    });
  }

  function drawPicker(all: Glyphs): void {
    const panel = session.preview?.panel;
    if (!panel) return;
    const hadFocus = picker.contains(document.activeElement);
    const choices = all.defined.map(({ name, rows }, index) => {
      const choose = (): void => {
        chosen = index;
        drawPicker(all);
        drawBench(all);
      };
      const picture = el("span", { class: "swatch" }, thumbnail(all, rows, panel, 3));
      return button({ "aria-pressed": String(index === chosen), title: name }, choose, picture, el("span", {}, name));
    });
    const list = el("div", { class: "picker", role: "group", "aria-label": "Glyphs" }, ...choices);
    roving(list, choices, 1, chosen);
    picker.replaceChildren(list);
    if (hadFocus) choices[chosen]?.focus();
  }

  function drawBench({ defined, width, height }: Glyphs): void {
    const glyph = defined[chosen];
    picker.hidden = bench.hidden = !glyph;
    if (!glyph) {
      hint.textContent = "This script has no defchar yet. Add one, and draw its dots here.";
      return;
    }
    if (pad?.width !== width || pad.height !== height) {
      pad = new DotPad(width, height, stroke);
      bench.replaceChildren(pad.element, bytes);
    }
    const stale = session.preview?.stale ?? false;
    pad.enabled = glyph.editable && !stale;
    pad.show(glyph.rows);
    bytes.replaceChildren(...Array.from({ length: height }, (_, y) => el("span", {}, `0x${hex(glyph.rows[y] ?? 0)}`)));
    source.textContent = `${glyph.name}, line ${glyph.range.start.line + 1}`;
    const obstacle = stale ? "Mend the half-typed line to edit " : "Its rows are computed, so edit the source of ";
    hint.replaceChildren(pad.enabled ? "Click or drag to change " : obstacle, source);
  }

  element.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    event.stopPropagation();
    void session.ask("history", { direction: key === "y" || event.shiftKey ? "redo" : "undo" });
  });

  return { title: "Glyphs", element, load };
}

import { count, hex } from "../../common/figures";
import type { Inspection, Panel, Picture } from "../../common/protocol";
import { coalesce } from "../coalesce";
import { plainMatrix } from "../display/geometry";
import { paint, swatch } from "../display/paint";
import { decode } from "../display/pixels";
import { el, percent, styled } from "../dom";
import type { Session } from "../session";
import { Folds } from "./folds";
import { memoryGrid } from "./memory-grid";
import type { Detail } from "./tabs";

/** While the run plays, the insides are redrawn no more often than this many milliseconds. */
const REST = 80;
/** A name and value of more characters than this leave their meaning no room beside them. */
const BRIEF_REGISTER = 24;

/** The inside of the controller at the current moment. The server describes it, so no chip is known here. */
export function controller(session: Session): Detail {
  const folds = new Folds();

  const refresh = coalesce(async () => {
    const { at, preview } = session;
    const inside = await session.ask("lcd/inspect", { at });
    if (!inside || !preview) return;
    const { panel } = preview;
    const groups = [...new Set(inside.pictures.map((picture) => picture.group))];
    const map = { regions: inside.regions, size: inside.memorySize };
    folds.show([
      ...inside.grids.map((grid) => ({ title: grid.title, data: grid, draw: () => memoryGrid(grid) })),
      ...groups.map((title) => {
        const members = inside.pictures.filter((picture) => picture.group === title);
        const draw = () => el("div", { class: "pictures" }, ...members.map((picture) => figure(picture, panel)));
        return { title, data: [members, panel], draw };
      }),
      ...(map.regions.length > 0 ? [{ title: "Memory map", data: map, draw: () => memoryMap(inside) }] : []),
      { title: "Registers", data: inside.registers, draw: () => registers(inside) },
    ]);
    await new Promise((resolve) => setTimeout(resolve, REST));
  });

  return { title: "Controller", element: folds.element, load: refresh, move: refresh };
}

function registers(inside: Inspection): HTMLElement {
  const rows = inside.registers.map(({ name, value, meaning }) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, name),
      el("td", { class: "code" }, value),
      el("td", { class: "muted" }, meaning),
    ),
  );
  const wordy = inside.registers.some(({ name, value }) => name.length + value.length > BRIEF_REGISTER);
  return el("table", { class: wordy ? "facts-table stacked" : "facts-table" }, ...rows);
}

function figure(picture: Picture, panel: Panel): HTMLElement {
  const { width, height, title } = picture;
  const scale = width <= 16 ? 5 : width <= 150 ? 2 : 1;
  const pitch = Math.max(1, Math.round(scale * devicePixelRatio));
  const canvas = el("canvas", { role: "img", "aria-label": title });
  paint(canvas, decode(picture, picture.dots, swatch(panel).ink), plainMatrix(width, height, pitch));
  const outlines = picture.outlines.map((outline, index) =>
    styled(el("div", { class: `outline series-${index % 5}`, title: outline.label }), {
      left: percent(outline.x, width),
      top: percent(outline.y, height),
      width: percent(outline.width, width),
      height: percent(outline.height, height),
    }),
  );
  const legend = picture.outlines.map((outline, index) => el("div", {}, key(index), outline.label));
  return el(
    "figure",
    {},
    el("div", { class: "swatch" }, el("div", { class: "matrix" }, canvas, ...outlines)),
    el("figcaption", {}, title, ...legend),
  );
}

/** Each area has a lane of its own, so that two which overlap can both be seen. */
function memoryMap({ regions, memorySize }: Inspection): HTMLElement {
  const rows = regions.map(({ name, start, length }, index) => {
    const area = styled(el("div", { class: `area series-${index % 5}` }), {
      left: percent(start, memorySize),
      width: percent(length, memorySize),
    });
    const extent = `${hex(start, 4)}–${hex(start + Math.max(0, length - 1), 4)}`;
    return el(
      "tr",
      { title: count(length, "byte") },
      el("th", { scope: "row" }, name),
      el("td", { class: "code" }, extent),
      el("td", {}, el("div", { class: "lane" }, area)),
    );
  });
  return el("table", { class: "facts-table" }, ...rows);
}

function key(index: number): HTMLElement {
  return el("i", { class: `key series-${index % 5}` });
}

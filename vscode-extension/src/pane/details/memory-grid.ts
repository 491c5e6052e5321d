import { hex } from "../../common/figures";
import type { Grid } from "../../common/protocol";
import { el } from "../dom";

const SIDES = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] } as const;

/** Memory that holds character codes. What the glass shows is outlined, so text beyond it stands out. */
export function memoryGrid({ title, rows }: Grid): HTMLElement {
  const digits = hex(rows.at(-1)?.[0]?.address ?? 0).length;
  const lines = rows.map((row, y) => {
    const cells = row.map(({ address, code, text, visible, current }, x) => {
      const edges = Object.entries(SIDES)
        .filter(([, [right, down]]) => visible && !rows[y + down]?.[x + right]?.visible)
        .map(([side]) => `edge-${side}`);
      const readable = text !== "" && !/[\p{Cc}\p{Co}\uFFFD]/u.test(text) && Array.from(text).length === 1;
      const classes = [...edges, visible && "visible", current && "current", !readable && "raw"];
      const notes = [!visible && "not on the glass", current && "the address counter is here"];
      return el(
        "td",
        {
          class: classes.filter(Boolean).join(" "),
          title: [`0x${hex(address)} holds 0x${hex(code)}`, ...notes].filter(Boolean).join("; "),
        },
        readable ? text : hex(code),
      );
    });
    return el("tr", {}, el("th", { scope: "row" }, hex(row[0]?.address ?? 0, digits)), ...cells);
  });
  return el("table", { class: "memory", "aria-label": title }, ...lines);
}

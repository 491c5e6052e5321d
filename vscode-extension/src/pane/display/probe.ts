import { clamp } from "../../common/figures";
import { coalesce } from "../coalesce";
import { el, styled } from "../dom";
import { onKeys } from "../keys";
import type { Session } from "../session";
import { hasCells, type Axis, type Matrix } from "./geometry";
import { cssPixels } from "./paint";

interface Dot {
  x: number;
  y: number;
}

/** Points at a cell or dot, by mouse or keyboard: says what is behind it, and jumps to the statement that wrote it. */
export class Probe {
  readonly outline = el("div", { class: "probe", hidden: true });
  readonly readout = el("p", { class: "readout", "aria-live": "polite" });
  private dot: Dot | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly session: Session,
    private readonly matrix: () => Matrix | undefined,
  ) {
    canvas.addEventListener("pointermove", (event) => this.point(this.under(event)));
    canvas.addEventListener("pointerleave", () => this.point(undefined));
    canvas.addEventListener("blur", () => this.point(undefined));
    canvas.addEventListener("click", (event) => void this.jump(this.under(event)));
    onKeys(canvas, {
      ArrowLeft: (event) => this.move(-1, 0, event),
      ArrowRight: (event) => this.move(1, 0, event),
      ArrowUp: (event) => this.move(0, -1, event),
      ArrowDown: (event) => this.move(0, 1, event),
      Enter: () => this.jump(this.dot),
      Escape: () => this.point(undefined),
    });
    session.moved.listen(() => this.describe());
  }

  /** Puts the outline around the probed cell or dot. */
  place(): void {
    const matrix = this.matrix();
    const panel = this.session.preview?.panel;
    this.outline.hidden = !this.dot;
    if (!this.dot || !matrix || !panel) return;
    const span = (axis: Axis, dot: number): [string, string] => {
      const dots = hasCells(panel) ? axis.cell : 1;
      return [cssPixels(axis.start(dot - (dot % dots))), cssPixels(dots * axis.pitch)];
    };
    const [left, width] = span(matrix.x, this.dot.x);
    const [top, height] = span(matrix.y, this.dot.y);
    styled(this.outline, { left, top, width, height });
  }

  private under(event: MouseEvent): Dot | undefined {
    const matrix = this.matrix();
    const { left, top } = this.canvas.getBoundingClientRect();
    return (
      matrix && {
        x: matrix.x.dotAt((event.clientX - left) * devicePixelRatio),
        y: matrix.y.dotAt((event.clientY - top) * devicePixelRatio),
      }
    );
  }

  private move(right: number, down: number, { shiftKey }: KeyboardEvent): void {
    const panel = this.session.preview?.panel;
    if (!panel) return;
    const [stepX, stepY] = hasCells(panel) || shiftKey ? [panel.cellWidth, panel.cellHeight] : [1, 1];
    const x = this.dot ? clamp(this.dot.x + right * stepX, 0, panel.width - 1) : 0;
    const y = this.dot ? clamp(this.dot.y + down * stepY, 0, panel.height - 1) : 0;
    this.point({ x, y });
    this.outline.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  private point(dot: Dot | undefined): void {
    if (dot?.x === this.dot?.x && dot?.y === this.dot?.y) return;
    this.dot = dot;
    this.place();
    this.describe();
  }

  private readonly describe = coalesce(async () => {
    const found = this.dot && (await this.session.ask("lcd/dot", { ...this.dot, at: this.session.at }));
    const writer = found?.range ? ` · line ${found.range.start.line + 1}` : "";
    const text = found ? found.description + writer : "";
    if (this.readout.textContent !== text) this.readout.textContent = text;
    this.canvas.classList.toggle("leads-to-source", writer !== "");
  });

  private async jump(dot: Dot | undefined): Promise<void> {
    const found = dot && (await this.session.ask("lcd/dot", { ...dot, at: this.session.at }));
    if (found?.range) await this.session.ask("reveal", { range: found.range });
  }
}

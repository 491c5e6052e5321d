import { el, styled } from "../dom";
import { roving } from "../keys";

/** A glyph's dots as switches. One click, key press or drag is one stroke. */
export class DotPad {
  readonly element = el("div", { class: "pad", role: "group", "aria-label": "Dots" });
  private readonly dots: HTMLElement[];
  private rows: number[] = [];
  /** What a drag in progress sets dots to. */
  private brush: boolean | undefined;

  enabled = true;

  constructor(
    readonly width: number,
    readonly height: number,
    onStroke: (rows: number[]) => void,
  ) {
    this.dots = Array.from({ length: width * height }, (_, index) => {
      const label = `Column ${index % width}, row ${Math.floor(index / width)}`;
      const dot = el("button", { role: "checkbox", "aria-label": label });
      dot.addEventListener("pointerdown", (event) => {
        if (!this.enabled || event.button !== 0) return;
        // A touch would otherwise stay with the dot that it began on.
        dot.releasePointerCapture(event.pointerId);
        this.set(index, (this.brush = !this.isLit(index)));
      });
      dot.addEventListener("pointerenter", () => {
        if (this.brush !== undefined) this.set(index, this.brush);
      });
      dot.addEventListener("click", ({ detail }) => {
        const byKeyboard = detail === 0;
        if (!this.enabled || !byKeyboard) return;
        this.set(index, !this.isLit(index));
        onStroke(this.rows);
      });
      return dot;
    });
    const finish = (): void => {
      if (this.brush === undefined) return;
      this.brush = undefined;
      onStroke(this.rows);
    };
    for (const end of ["pointerup", "pointerleave", "pointercancel"]) this.element.addEventListener(end, finish);
    styled(this.element, { "--columns": String(width) }).append(...this.dots);
    roving(this.element, this.dots, width);
  }

  /** Shows these rows, unless the user is in the middle of a stroke. */
  show(rows: number[]): void {
    if (this.brush !== undefined) return;
    this.rows = Array.from({ length: this.height }, (_, y) => rows[y] ?? 0);
    this.dots.forEach((dot, index) => {
      dot.ariaChecked = String(this.isLit(index));
      dot.ariaDisabled = String(!this.enabled);
    });
  }

  private isLit(index: number): boolean {
    return ((this.rows[Math.floor(index / this.width)] ?? 0) & this.mask(index)) !== 0;
  }

  private set(index: number, lit: boolean): void {
    const y = Math.floor(index / this.width);
    this.rows = this.rows.map((row, at) => (at !== y ? row : lit ? row | this.mask(index) : row & ~this.mask(index)));
    this.dots[index]?.setAttribute("aria-checked", String(lit));
  }

  private mask(index: number): number {
    return 1 << (this.width - 1 - (index % this.width));
  }
}

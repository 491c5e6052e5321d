import { clamp } from "../../common/figures";

/** Browsers cap an element's height at a few tens of millions of pixels, less when zoomed. */
const TALLEST = 4_000_000;

/** Maps a scroll bar onto a list of equal rows, even one that is too long for a browser to lay out. */
export class ScrollWindow {
  constructor(
    readonly rows: number,
    readonly rowHeight: number,
    readonly viewHeight: number,
  ) {}

  get scrollHeight(): number {
    return Math.min(TALLEST, this.rows * this.rowHeight);
  }

  /** The rows in view, and how many pixels of the first are scrolled out of it. */
  at(scrollTop: number): { first: number; end: number; offset: number } {
    const top = clamp(scrollTop * this.stretch, 0, Math.max(0, this.rows * this.rowHeight - this.viewHeight));
    const first = Math.floor(top / this.rowHeight);
    const end = Math.min(this.rows, Math.ceil((top + this.viewHeight) / this.rowHeight));
    return { first, end, offset: top - first * this.rowHeight };
  }

  /** The scroll position that shows a row: this one if it does, or else one with the row in the middle. */
  showing(row: number, scrollTop: number): number {
    const top = row * this.rowHeight - scrollTop * this.stretch;
    if (top >= 0 && top + this.rowHeight <= this.viewHeight) return scrollTop;
    return Math.max(0, ((row + 0.5) * this.rowHeight - this.viewHeight / 2) / this.stretch);
  }

  private get stretch(): number {
    const travel = this.scrollHeight - this.viewHeight;
    return travel > 0 ? (this.rows * this.rowHeight - this.viewHeight) / travel : 1;
  }
}

import type { Panel } from "../../common/protocol";

/** One direction of a dot matrix, in device pixels. Every dot starts on a whole pixel, so that all look alike. */
export class Axis {
  constructor(
    readonly dots: number,
    /** Dots to a cell. */
    readonly cell: number,
    readonly pitch: number,
    /** Between cells, beyond the pitch. */
    readonly gap: number,
    /** The part of the pitch that a dot covers; its last pixel may be a partial one. */
    readonly size: number,
  ) {}

  get length(): number {
    return this.start(this.dots - 1) + this.pitch;
  }

  start(dot: number): number {
    return dot * this.pitch + Math.floor(dot / this.cell) * this.gap;
  }

  /** The dot under a pixel. A gap belongs to the dot before it. */
  dotAt(pixel: number): number {
    const stride = this.cell * this.pitch + this.gap;
    const cell = Math.floor(Math.max(0, pixel) / stride);
    const within = Math.min(this.cell - 1, Math.floor((Math.max(0, pixel) - cell * stride) / this.pitch));
    return Math.min(this.dots - 1, cell * this.cell + within);
  }
}

export interface Matrix {
  x: Axis;
  y: Axis;
}

/** Whether the glass is etched into character cells. */
export function hasCells(panel: Panel): boolean {
  return panel.gapX > 0 || panel.gapY > 0;
}

/** The panel's real proportions, as near as whole pixels allow at this horizontal pitch. */
export function panelMatrix(panel: Panel, pitch: number): Matrix {
  const perMillimetre = pitch / panel.pitchX;
  const axis = (dots: number, cell: number, realPitch: number, realDot: number, realGap: number): Axis => {
    const step = Math.max(1, Math.round(realPitch * perMillimetre));
    const gap = realGap > 0 ? Math.max(1, Math.round(realGap * perMillimetre)) : 0;
    return new Axis(dots, gap > 0 ? cell : dots, step, gap, dotSize(step, realDot / realPitch));
  };
  return {
    x: axis(panel.width, panel.cellWidth, panel.pitchX, panel.dotWidth, panel.gapX),
    y: axis(panel.height, panel.cellHeight, panel.pitchY, panel.dotHeight, panel.gapY),
  };
}

/** Square dots with no cells, for glyphs and memory. */
export function plainMatrix(width: number, height: number, pitch: number): Matrix {
  const size = dotSize(pitch, 0.9);
  return { x: new Axis(width, width, pitch, 0, size), y: new Axis(height, height, pitch, 0, size) };
}

/** With fewer than three pixels to a dot, a grid would only muddy the picture. */
function dotSize(pitch: number, share: number): number {
  return pitch < 3 ? pitch : pitch * Math.min(1, share);
}

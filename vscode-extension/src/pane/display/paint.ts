import type { Panel } from "../../common/protocol";
import { el, styled } from "../dom";
import { plainMatrix, type Matrix } from "./geometry";
import { glyphPixels, type Pixels } from "./pixels";

const source = el("canvas");

/** Draws dots on a canvas, one canvas pixel to one device pixel. What lies between the dots is left clear. */
export function paint(canvas: HTMLCanvasElement, pixels: Pixels, { x, y }: Matrix): HTMLCanvasElement {
  source.width = pixels.width;
  source.height = pixels.height;
  source.getContext("2d")?.putImageData(new ImageData(pixels.rgba, pixels.width), 0, 0);

  canvas.width = x.length;
  canvas.height = y.length;
  styled(canvas, { width: cssPixels(x.length), height: cssPixels(y.length) });
  const pen = canvas.getContext("2d");
  if (!pen) return canvas;
  pen.imageSmoothingEnabled = false;
  for (let top = 0; top < y.dots; top += y.cell) {
    for (let left = 0; left < x.dots; left += x.cell) {
      pen.drawImage(source, left, top, x.cell, y.cell, x.start(left), y.start(top), x.cell * x.pitch, y.cell * y.pitch);
    }
  }
  pen.globalCompositeOperation = "destination-out";
  for (let dot = 0; dot < x.dots; dot++) pen.fillRect(x.start(dot) + x.size, 0, x.pitch - x.size, y.length);
  for (let dot = 0; dot < y.dots; dot++) pen.fillRect(0, y.start(dot) + y.size, x.length, y.pitch - y.size);
  return canvas;
}

/** A small picture of a glyph, `scale` CSS pixels to a dot. */
export function thumbnail(size: { width: number; height: number }, rows: number[], panel: Panel, scale: number) {
  const matrix = plainMatrix(size.width, size.height, Math.max(1, Math.round(scale * devicePixelRatio)));
  return paint(el("canvas"), glyphPixels(size.width, size.height, rows, swatch(panel).ink), matrix);
}

/** The colours for one-colour pictures beside the panel: its own, unless it has every colour. */
export function swatch(panel: Panel): { glass: string; ink: string } {
  return panel.color ? { glass: "#101216", ink: "#F2F4F8" } : { glass: panel.backlight, ink: panel.ink };
}

export function cssPixels(devicePixels: number): string {
  return `${devicePixels / devicePixelRatio}px`;
}

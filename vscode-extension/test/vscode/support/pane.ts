import type { FrameLocator, Locator, Page } from "playwright-core";
import { becomes } from "./wait";

/** The preview pane, as a user sees it. */
export class Pane {
  readonly frame: FrameLocator;
  readonly canvas: Locator;
  readonly slider: Locator;

  constructor(page: Page) {
    this.frame = page
      .frameLocator('iframe.webview[src*="extensionId=lcdscript.lcdscript"]')
      .frameLocator("#active-frame");
    this.canvas = this.frame.locator("canvas.dots");
    this.slider = this.frame.getByRole("slider", { name: "Time" });
  }

  find(selector: string): Locator {
    return this.frame.locator(selector);
  }

  press(name: string): Promise<void> {
    return this.frame.getByRole("button", { name, exact: true }).click();
  }

  /** Waits until a screen reader would read this from the display. */
  reads(text: string): Promise<void> {
    return becomes(() => this.find("#reading").textContent(), text);
  }

  async openTab(name: string): Promise<void> {
    const tab = this.frame.getByRole("tab", { name });
    if ((await tab.getAttribute("aria-selected")) !== "true") await tab.click();
  }

  /**
   * The canvas read back as `#` and `.`, in the form of `render --format dots`. A cell is found as a run of painted
   * pixels between clear ones, and each dot is sampled at its middle.
   */
  dots(cellWidth = 5, cellHeight = 8): Promise<string[]> {
    return this.canvas.evaluate(
      (canvas: HTMLCanvasElement, cell) => {
        const { width, height } = canvas;
        const pixels = canvas.getContext("2d")?.getImageData(0, 0, width, height).data ?? [];
        const [columns = [], rows = []] = [
          { length: width, stride: 4, dots: cell.cellWidth },
          { length: height, stride: 4 * width, dots: cell.cellHeight },
        ].map(({ length, stride, dots }) => {
          const painted = Array.from({ length }, (_, at) => (pixels[at * stride + 3] ? "x" : " ")).join("");
          return [...painted.matchAll(/x+(?: x+)*/g)].flatMap((run) =>
            Array.from({ length: dots }, (_, dot) => Math.floor(run.index + ((dot + 0.4) * run[0].length) / dots)),
          );
        });
        return rows.map((y) => columns.map((x) => ((pixels[4 * (y * width + x) + 3] ?? 0) > 127 ? "#" : ".")).join(""));
      },
      { cellWidth, cellHeight },
    );
  }

  /** The point at these fractions of an element's width and height. */
  async within(element: Locator, across: number, down: number): Promise<{ position: { x: number; y: number } }> {
    const { width = 0, height = 0 } = (await element.boundingBox()) ?? {};
    return { position: { x: across * width, y: down * height } };
  }
}

import { el, icon } from "../dom";

export interface Fold {
  title: string;
  /** What `draw` depends on. The fold is drawn again only when this changes. */
  data: unknown;
  draw(): HTMLElement;
}

/** Titled sections that keep their scroll position, focus and folded state while their contents change. */
export class Folds {
  readonly element = el("div", { class: "folds" });
  private shown = new Map<string, { section: HTMLElement; body: HTMLElement; drawn?: string }>();

  show(folds: Fold[]): void {
    const titles = folds.map((fold) => fold.title);
    if (titles.join() !== [...this.shown.keys()].join()) {
      this.shown = new Map(titles.map((title) => [title, this.shown.get(title) ?? create(title)]));
      this.element.replaceChildren(...[...this.shown.values()].map(({ section }) => section));
    }
    for (const fold of folds) {
      const slot = this.shown.get(fold.title);
      const data = JSON.stringify(fold.data);
      if (!slot || slot.drawn === data) continue;
      slot.drawn = data;
      slot.body.replaceChildren(fold.draw());
    }
  }
}

function create(title: string): { section: HTMLElement; body: HTMLElement } {
  const body = el("div", { class: "fold" });
  return { body, section: el("details", { open: true }, el("summary", {}, icon("chevron-right"), title), body) };
}

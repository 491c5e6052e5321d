import { swatch } from "../display/paint";
import { button, el, styled } from "../dom";
import type { Host } from "../host";
import { roving } from "../keys";
import type { Session } from "../session";

/** One view under the panel. It is told of changes only while it is open, so a closed one costs nothing. */
export interface Detail {
  title: string;
  element: HTMLElement;
  /** The script has changed, or the view has just been opened. */
  load(): void;
  /** The moment has changed. */
  move?(): void;
}

/** The row of tabs. None is open at first, and choosing the open one folds it away again. */
export function tabs(session: Session, host: Host, details: Detail[]): HTMLElement {
  const body = el("div", { id: "detail", class: "detail", role: "tabpanel" });
  const current = (): Detail | undefined => details.find((detail) => detail.title === host.saved.tab);
  const buttons = details.map(({ title }) =>
    button(
      { role: "tab", "aria-controls": "detail" },
      () => {
        host.save({ tab: host.saved.tab === title ? undefined : title });
        open();
      },
      title,
    ),
  );
  const list = el("div", { class: "tabs", role: "tablist", "aria-label": "Details" }, ...buttons);
  roving(list, buttons, buttons.length);

  function open(): void {
    const detail = current();
    for (const tab of buttons) tab.ariaSelected = String(tab.textContent === detail?.title);
    document.body.classList.toggle("unfolded", detail !== undefined);
    body.hidden = !detail;
    body.ariaLabel = detail?.title ?? null;
    body.replaceChildren(...(detail ? [detail.element] : []));
    if (!session.moment) return;
    detail?.load();
    detail?.move?.();
  }

  session.loaded.listen(() => {
    if (!session.preview) return;
    const { glass, ink } = swatch(session.preview.panel);
    styled(body, { "--glass": glass, "--ink": ink });
    current()?.load();
  });
  session.moved.listen(() => current()?.move?.());
  open();
  return el("section", { class: "details" }, list, body);
}

import type { Notice } from "../common/messages";
import { button, el } from "./dom";
import type { Host } from "./host";

/** Says why there is no live picture: across an empty pane, or in a strip above the last picture. */
export class NoticeBar {
  readonly element = el("div", { class: "notice", role: "status", hidden: true });

  constructor(private readonly host: Host) {}

  show({ text, remedy }: Notice): void {
    this.element.replaceChildren(el("p", {}, text));
    if (remedy) this.element.append(button({ class: "primary" }, () => this.host.perform(remedy.action), remedy.label));
    this.element.hidden = false;
  }

  hide(): void {
    this.element.hidden = true;
  }
}

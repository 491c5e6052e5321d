import { clamp, duration } from "../../common/figures";
import type { Mark } from "../../common/protocol";
import { el, percent, styled } from "../dom";
import { onKeys } from "../keys";
import type { Player } from "../player";
import type { Session } from "../session";

/** The run from power-on to its end, with its sleeps and faults, and a playhead to drag. */
export function scrubber(session: Session, player: Player): HTMLElement {
  const marks = el("div", { class: "marks" });
  const track = el("div", { class: "track" }, marks, el("div", { class: "played" }), el("div", { class: "playhead" }));
  const slider = el(
    "div",
    { class: "scrubber", role: "slider", tabindex: 0, "aria-label": "Time", "aria-valuemin": 0 },
    track,
  );
  const length = (): number => session.preview?.duration ?? 0;
  const faults = (): Mark[] => session.preview?.marks.filter((mark) => mark.kind !== "sleep") ?? [];

  function seek(time: number): void {
    player.pause();
    session.seek(time >= length() ? undefined : { time: Math.max(0, Math.round(time)) });
  }

  function step(by: 1 | -1, { shiftKey }: KeyboardEvent): void {
    player.pause();
    if (shiftKey) session.stepTransfer(by);
    else void session.stepStatement(by);
  }

  function drag(event: PointerEvent): void {
    const { left, width } = track.getBoundingClientRect();
    seek(clamp((event.clientX - left) / width, 0, 1) * length());
  }

  function showFault(fault: Mark | undefined): void {
    if (!fault) return;
    player.pause();
    session.seek({ time: fault.time });
  }

  function drawMark(mark: Mark): HTMLElement {
    const element = el("div", {
      class: `mark ${mark.kind}`,
      title: `Line ${mark.range.start.line + 1}: ${mark.label}`,
    });
    styled(element, { left: percent(mark.time, length()) });
    if (mark.kind === "sleep") return styled(element, { width: percent(mark.duration, length()) });
    element.addEventListener("pointerdown", (event) => {
      event.stopPropagation();
      showFault(mark);
    });
    return element;
  }

  function showPlayhead(): void {
    styled(track, { "--played": percent(Math.min(player.time, length()), length()) });
    if (player.playing) return;
    slider.ariaValueMax = String(length());
    slider.ariaValueNow = String(player.time);
    slider.ariaValueText = `${duration(player.time)} of ${duration(length())}`;
  }

  slider.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    slider.setPointerCapture(event.pointerId);
    drag(event);
  });
  slider.addEventListener("pointermove", (event) => {
    if (slider.hasPointerCapture(event.pointerId)) drag(event);
  });
  onKeys(slider, {
    " ": () => player.toggle(),
    ArrowLeft: (event) => step(-1, event),
    ArrowRight: (event) => step(1, event),
    ArrowUp: () => showFault(faults().findLast((fault) => fault.time < player.time)),
    ArrowDown: () => showFault(faults().find((fault) => fault.time > player.time)),
    PageUp: () => seek(player.time + length() / 10),
    PageDown: () => seek(player.time - length() / 10),
    Home: () => seek(0),
    End: () => seek(length()),
  });
  session.loaded.listen(() => marks.replaceChildren(...(session.preview?.marks ?? []).map(drawMark)));
  session.moved.listen(showPlayhead);
  player.ticked.listen(showPlayhead);
  return slider;
}

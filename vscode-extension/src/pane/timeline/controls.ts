import { el, icon, iconButton, toggleButton } from "../dom";
import type { Host } from "../host";
import type { Player } from "../player";
import type { Session } from "../session";

/** The slowest is for watching single writes, which are tens of microseconds apart. */
const SPEEDS = [0.0001, 0.001, 0.01, 0.1, 0.5, 1, 2, 10];

export function controls(session: Session, player: Player, host: Host): HTMLElement {
  player.speed = host.saved.speed;
  player.loop = host.saved.loop;

  const play = iconButton("play", "Play", () => player.toggle());
  play.classList.add("play");
  player.changed.listen(() => {
    play.title = play.ariaLabel = player.playing ? "Pause" : "Play";
    play.replaceChildren(icon(player.playing ? "debug-pause" : "play"));
  });

  const options = SPEEDS.map((value) =>
    el("option", { value, selected: value === player.speed }, value < 1 ? `1/${Math.round(1 / value)}×` : `${value}×`),
  );
  const speed = el("select", { title: "Speed", "aria-label": "Speed" }, ...options);
  speed.addEventListener("change", () => host.save({ speed: (player.speed = Number(speed.value)) }));

  const move = (name: string, label: string, action: () => unknown): HTMLElement =>
    iconButton(name, label, () => {
      player.pause();
      action();
    });

  return el(
    "div",
    { class: "controls" },
    el(
      "div",
      { class: "tools" },
      toggleButton("link", "Follow the editor's cursor", host.saved.followCursor, (on) =>
        host.save({ followCursor: on }),
      ),
    ),
    el(
      "div",
      { class: "tools" },
      move("debug-reverse-continue", "Go to power-on", () => session.seek({ time: 0 })),
      move("debug-step-back", "Previous statement", () => session.stepStatement(-1)),
      move("chevron-left", "Previous transfer", () => session.stepTransfer(-1)),
      play,
      move("chevron-right", "Next transfer", () => session.stepTransfer(1)),
      move("debug-step-over", "Next statement", () => session.stepStatement(1)),
      move("debug-continue", "Go to the end", () => session.seek(undefined)),
    ),
    el(
      "div",
      { class: "tools" },
      toggleButton("sync", "Loop", player.loop, (on) => host.save({ loop: (player.loop = on) })),
      speed,
    ),
  );
}

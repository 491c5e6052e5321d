import type { Session } from "./session";
import { Signal } from "./signal";

export interface Clock {
  /** Milliseconds. */
  now(): number;
  nextFrame(run: () => void): void;
}

/** Runs the session's moment along with the clock. It asks for a frame only when the one that it has is over. */
export class Player {
  speed = 1;
  loop = false;
  /** Playing has started or stopped. */
  readonly changed = new Signal();
  /** `time` has advanced. */
  readonly ticked = new Signal();

  private run: { time: number; clock: number } | undefined;

  constructor(
    private readonly session: Session,
    private readonly clock: Clock,
  ) {}

  get playing(): boolean {
    return this.run !== undefined;
  }

  /** Where the playhead is. While playing, that is ahead of the moment, whose frame still stands. */
  get time(): number {
    return this.run?.time ?? this.session.moment?.time ?? 0;
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  play(): void {
    if (this.run || !this.session.preview) return;
    const run = { time: this.time >= this.session.preview.duration ? 0 : this.time, clock: this.clock.now() };
    this.run = run;
    this.session.seek({ time: run.time });
    this.changed.fire();
    const tick = (): void => {
      if (this.run !== run) return;
      this.advance(run);
      this.clock.nextFrame(tick);
    };
    this.clock.nextFrame(tick);
  }

  pause(): void {
    if (this.run) this.stopAt({ time: Math.round(this.run.time) });
  }

  private stopAt(at: { time: number } | undefined): void {
    this.run = undefined;
    this.session.seek(at);
    this.changed.fire();
  }

  private advance(run: { time: number; clock: number }): void {
    const { preview, moment } = this.session;
    const duration = preview?.duration ?? 0;
    const now = this.clock.now();
    run.time += (now - run.clock) * 1e6 * this.speed;
    run.clock = now;
    if (run.time >= duration) {
      if (!this.loop || duration === 0) {
        this.stopAt(undefined);
        return;
      }
      run.time %= duration;
    }
    const stands = moment && moment.time <= run.time && run.time < moment.holdsUntil;
    if (!stands) this.session.seek({ time: Math.floor(run.time) });
    this.ticked.fire();
  }
}

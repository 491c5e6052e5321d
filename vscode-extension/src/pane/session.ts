import { clamp } from "../common/figures";
import type { Method, Params, Result } from "../common/messages";
import type { At, Moment, Preview } from "../common/protocol";
import { coalesce } from "./coalesce";
import { Signal } from "./signal";

export type Ask = <M extends Method>(method: M, params: Params<M>) => Promise<Result<M>>;

/** The moment that the user wants. `heldAfter` is the first picture that stays on the glass after that line. */
export type Target = At | { heldAfter: number } | undefined;

/** A shorter sleep is a wait for the controller, not a picture for a person. */
const HELD = 100e6;

/** The run that the pane shows, and the moment in it. It knows nothing of the page. */
export class Session {
  preview: Preview | undefined;
  moment: Moment | undefined;
  /** How to name `moment` to the server; absent at the end of the run. */
  at: At | undefined;
  target: Target;

  /** A preview has come. */
  readonly loaded = new Signal();
  /** `moment` has changed. */
  readonly moved = new Signal();

  private uri: string | undefined;
  /** The line being typed, until a preview of good text has come. */
  private editedLine: number | undefined;

  constructor(
    readonly ask: Ask,
    resume: { uri?: string; target?: Target } = {},
  ) {
    this.uri = resume.uri;
    this.target = resume.target;
  }

  show(preview: Preview): void {
    const sameScript = preview.uri === this.uri;
    if (!sameScript) this.target = this.editedLine = undefined;
    if (this.editedLine !== undefined && !preview.stale) {
      this.target = { heldAfter: this.editedLine };
      this.editedLine = undefined;
    }
    // A frame makes sense only on the panel that it was drawn for.
    if (!sameScript || JSON.stringify(preview.panel) !== JSON.stringify(this.preview?.panel)) this.moment = undefined;
    this.uri = preview.uri;
    this.preview = preview;
    this.loaded.fire();
    this.fetch();
  }

  seek(target: Target): void {
    this.editedLine = undefined;
    this.target = target;
    this.fetch();
  }

  /** The user is typing on this line: when its preview comes, show what the line leads to. */
  expectEdit(line: number): void {
    this.editedLine = line;
  }

  stepTransfer(by: 1 | -1): void {
    if (!this.preview || !this.moment) return;
    const from = this.target && "transfer" in this.target ? this.target.transfer : this.moment.transfer;
    this.seek({ transfer: clamp(from + by, 0, this.preview.transfers) });
  }

  async stepStatement(by: 1 | -1): Promise<void> {
    const { preview, moment, target } = this;
    if (!preview || !moment) return;
    let step = (target && "step" in target ? target.step : moment.step) + by;
    if (by > 0 && !(target && "step" in target)) {
      // From the middle of a statement, the next stop is its own end.
      const end = await this.ask("lcd/moment", { at: { step: moment.step } });
      if (end && end.time > moment.time) step = moment.step;
    }
    this.seek({ step: clamp(step, 0, preview.steps) });
  }

  private readonly fetch = coalesce(async () => {
    const { preview, target } = this;
    if (!preview) return;
    const at = target && "heldAfter" in target ? await this.heldAfter(target.heldAfter, preview) : target;
    const moment = at ? await this.ask("lcd/moment", { at }) : preview.moment;
    // If a newer preview has come meanwhile, so has a call to fetch its moment.
    if (!moment || preview !== this.preview) return;
    this.at = at;
    this.moment = moment;
    this.moved.fire();
  });

  private async heldAfter(line: number, preview: Preview): Promise<At | undefined> {
    const holds = preview.marks.filter((mark) => mark.kind === "sleep" && mark.duration >= HELD);
    if (holds.length === 0) return undefined;
    const after = await this.ask("lcd/moment", { at: { line } });
    const hold = after && holds.find((mark) => mark.time + mark.duration >= after.time);
    // Its middle is clear of the writes on either side.
    return hold ? { time: Math.round(hold.time + hold.duration / 2) } : undefined;
  }
}

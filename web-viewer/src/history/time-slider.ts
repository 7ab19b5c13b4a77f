import type { BoxCells, Corners, HistoryItem } from "../api/history";
import { button, element, setText } from "../ui/dom";
import type { WorldHandle } from "../view/world-handle";
import type { Vec3 } from "../world/space";
import { pastSections } from "./past-sections";
import { timeOf } from "./rows";

const STEP_MS = 250;
/** A longer history is played with gaps. */
const MOST_PLAYED_STEPS = 80;

/** Shows an area as it was before and after each of some change sets. At its right end, the world is live. */
export class TimeSlider {
  private readonly slider = element("input", { type: "range", min: "0", "aria-label": "Time" });
  private readonly play = button("Replay", () => this.togglePlay(), { "aria-pressed": "false" });
  private readonly caption = element("small", { class: "muted moment" });
  readonly root = element("div", { class: "time-slider", hidden: "" }, this.play, this.slider, this.caption);
  /** Oldest first. Step 0 is before them all, and step n after the nth. */
  private items: HistoryItem[] = [];
  private box: Corners | undefined;
  /** Counts the moves of the slider, so that the reply to an earlier one is not taken for the last. */
  private moves = 0;
  private loading: Promise<void> | undefined;
  private playing: object | undefined;

  constructor(
    private readonly view: WorldHandle,
    private readonly failed: (error: unknown) => void,
  ) {
    this.slider.addEventListener("input", () => {
      this.setPlaying(undefined);
      this.moveTo(this.slider.valueAsNumber);
    });
  }

  get showsPast(): boolean {
    return this.slider.valueAsNumber < this.items.length;
  }

  /** Takes the change sets, newest first, and returns to the present. Without an area there is no slider. */
  follow(items: HistoryItem[], area: Corners | undefined): void {
    this.items = items.toReversed();
    this.root.hidden = !area || items.length === 0;
    this.box = area && {
      from: area.from.map((least, axis) => Math.max(least, Math.min(...items.map(({ from }) => from[axis])))) as Vec3,
      to: area.to.map((most, axis) => Math.min(most, Math.max(...items.map(({ to }) => to[axis])))) as Vec3,
    };
    this.slider.max = `${items.length}`;
    this.toPresent();
  }

  toPresent(): void {
    this.setPlaying(undefined);
    this.moveTo(this.items.length);
  }

  private async moveTo(step: number): Promise<void> {
    this.slider.valueAsNumber = step;
    this.moves++;
    const text = this.describe(step);
    setText(this.caption, text);
    this.slider.setAttribute("aria-valuetext", text);
    this.root.classList.toggle("past", this.showsPast);
    if (this.showsPast) {
      this.loading ??= this.load().finally(() => {
        this.loading = undefined;
      });
      await this.loading;
    } else {
      this.view.overlay(null);
    }
  }

  /** One read at a time, until the slider's last position is shown. */
  private async load(): Promise<void> {
    try {
      for (let shown = 0; shown !== this.moves && this.showsPast; ) {
        shown = this.moves;
        const step = this.slider.valueAsNumber;
        const at = step === 0 ? this.items[0].revision - 1 : this.items[step - 1].revision;
        const cells = await this.view.call<BoxCells>("blocks.get", { ...this.box, at });
        if (this.showsPast) {
          this.view.overlay(({ store, table }) => pastSections(store, table, cells));
        }
      }
    } catch (error) {
      this.failed(error);
      this.toPresent();
    }
  }

  private async togglePlay(): Promise<void> {
    const run = this.playing ? undefined : {};
    this.setPlaying(run);
    const stride = Math.ceil(this.items.length / MOST_PLAYED_STEPS);
    for (let step = this.showsPast ? this.slider.valueAsNumber : 0; run && this.playing === run; step += stride) {
      if (step >= this.items.length) {
        return this.toPresent();
      }
      await this.moveTo(step);
      await new Promise((resolve) => setTimeout(resolve, STEP_MS));
    }
  }

  private setPlaying(run: object | undefined): void {
    this.playing = run;
    this.play.setAttribute("aria-pressed", `${run !== undefined}`);
  }

  private describe(step: number): string {
    if (step >= this.items.length) {
      return "Now";
    }
    const item = this.items[Math.max(0, step - 1)];
    return `${step === 0 ? "Before" : "After"} revision ${item.revision} · ${timeOf(item)} · ${item.actor}`;
  }
}

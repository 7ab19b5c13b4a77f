/** A frame that took longer than this marks a slow machine. */
const SLOW_FRAME_MS = 50;
/** On a slow machine, loading waits this many frame times between two pictures. */
const LOADING_REST = 6;

/** Draws only when something has changed, so that a still view costs nothing. */
export class FrameLoop {
  private request = 0;
  private timer = 0;
  private lastDrawn = 0;
  private lastCost = 0;
  private wanted = false;
  private stopped = false;

  /** `draw` gets the seconds since the frame before, or a nominal frame time after a rest. */
  constructor(private readonly draw: (elapsed: number) => void) {}

  /** Draws at the next chance. */
  redraw(): void {
    this.wanted = true;
    if (this.request === 0 && !this.stopped) {
      this.request = requestAnimationFrame((now) => this.onFrame(now, false));
    }
  }

  /** Draws soon, but leaves a slow machine most of its time for loading. */
  redrawLazily(): void {
    const rest = this.lastCost > SLOW_FRAME_MS ? LOADING_REST * this.lastCost : 0;
    if (this.timer === 0) {
      this.timer = window.setTimeout(() => this.redraw(), this.lastDrawn + rest - performance.now());
    }
  }

  stop(): void {
    this.stopped = true;
    cancelAnimationFrame(this.request);
    clearTimeout(this.timer);
  }

  /** Every drawn frame is followed by one more callback, whose delay shows what the graphics card took for it. */
  private onFrame(now: number, follows: boolean): void {
    this.request = 0;
    if (follows) {
      this.lastCost = now - this.lastDrawn;
    }
    if (this.wanted) {
      this.wanted = false;
      clearTimeout(this.timer);
      this.timer = 0;
      this.lastDrawn = now;
      this.request = requestAnimationFrame((next) => this.onFrame(next, true));
      this.draw(follows ? Math.min(this.lastCost / 1000, 0.25) : 1 / 60);
    }
  }
}

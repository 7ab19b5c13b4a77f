import type { Rpc } from "../stream/calls";

/** The world's time of day, carried on from the server's last word. */
export class DayClock {
  private told = { dayTime: 0.5, daysPerSecond: 0 };
  private toldAt = 0;

  constructor({ notifications }: Rpc, changed: () => void) {
    notifications.on("view.time", (params) => {
      this.told = params as DayClock["told"];
      this.toldAt = performance.now();
      changed();
    });
  }

  /** Rounded to one of so many steps in a day, since each new time has the shadows drawn again. */
  now(steps: number): number {
    const days = this.told.dayTime + (this.told.daysPerSecond * (performance.now() - this.toldAt)) / 1000;
    return (Math.round(days * steps) / steps) % 1;
  }
}

import type { Cell } from "../api/blocks";
import type { WorldHandle } from "../view/world-handle";
import type { Vec3 } from "../world/space";

export interface CellWatcher {
  cell(cell: Cell): void | Promise<void>;
  failed(error: unknown): void;
}

/**
 * Reads a cell now, after each change to it or to its origin, and after a lost connection, until the signal aborts.
 * Only one read is under way at a time, however fast the cell changes.
 */
export function watchCell(
  view: WorldHandle,
  { pos, origin }: { pos: Vec3; origin: Vec3 },
  watcher: CellWatcher,
  signal: AbortSignal,
): void {
  let subscription: number | undefined;
  let stale = false;
  let reading = false;
  const fail = (error: unknown) => signal.aborted || watcher.failed(error);
  const unsubscribe = () => subscription === undefined || view.call("unsubscribe", { subscription }).catch(() => {});

  const read = async () => {
    stale = true;
    if (reading) {
      return;
    }
    reading = true;
    while (stale && !signal.aborted) {
      stale = false;
      await view
        .call<Cell>("block.get", { pos })
        .then((cell) => (signal.aborted ? undefined : watcher.cell(cell)))
        .catch(fail);
    }
    reading = false;
  };
  const subscribe = async () => {
    subscription = undefined;
    ({ subscription } = await view.call<{ subscription: number }>("subscribe", { from: pos, to: origin }));
    return signal.aborted ? unsubscribe() : read();
  };

  const listeners = [
    view.events.on("connected", () => subscribe().catch(fail)),
    view.notifications.on("blocks.changed", (change) => {
      if ((change as { subscription: number }).subscription === subscription) {
        read();
      }
    }),
  ];
  signal.addEventListener("abort", () => {
    for (const stop of listeners) {
      stop();
    }
    unsubscribe();
  });
  subscribe().catch(fail);
}

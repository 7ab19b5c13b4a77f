import { EMPTY_SLOT, type Slot } from "../api/items";

export interface Place {
  /** The builder's own slots, or those of the open screen. */
  side: "own" | "screen";
  slot: number;
}

/** A side without a slot means wherever there is room. */
export type Destination = Pick<Place, "side"> & Partial<Place>;

export type Sides = Record<Place["side"], Slot[]>;

/** The slots after a move, by the rules that the server has for a player's. */
export function moveStack(sides: Sides, from: Place, to: Destination, count: number, stackSize: number): Sides {
  const after = { own: [...sides.own], screen: [...sides.screen] };
  const stack = after[from.side][from.slot];
  const targets = after[to.side];
  if (to.slot !== undefined && targets[to.slot].count > 0 && !sameKind(targets[to.slot], stack)) {
    if (count >= stack.count) {
      after[from.side][from.slot] = targets[to.slot];
      targets[to.slot] = stack;
    }
    return after;
  }
  const indexes = (to.slot === undefined ? [...targets.keys()] : [to.slot]).filter(
    (index) => to.side !== from.side || index !== from.slot,
  );
  const alike = indexes.filter((index) => sameKind(targets[index], stack));
  const empty = indexes.filter((index) => targets[index].count === 0);
  const wanted = Math.min(count, stack.count);
  let moved = 0;
  for (const index of [...alike, ...empty]) {
    const part = Math.min(wanted - moved, stackSize - targets[index].count);
    if (part > 0) {
      targets[index] = { ...stack, count: targets[index].count + part };
      moved += part;
    }
  }
  if (moved > 0) {
    after[from.side][from.slot] = withCount(stack, stack.count - moved);
  }
  return after;
}

export function withCount(stack: Slot, count: number): Slot {
  return count > 0 ? { ...stack, count } : EMPTY_SLOT;
}

function sameKind(a: Slot, b: Slot): boolean {
  return a.item === b.item && JSON.stringify(a.data) === JSON.stringify(b.data);
}

import type { ItemType, Slot } from "../api/items";
import type { Target } from "../world/pick";

/** `use-or-place` is a game's right click: it places only if the block does not answer to being used. */
export type Action = "place" | "use" | "use-or-place" | "break" | "pick";

/** What a builder holds and acts with. A refusal is an error, whose message is fit to show. */
export interface Hands {
  /** The first ten are the hotbar. */
  readonly slots: Slot[];
  readonly selected: number;
  /** Whether placing leaves the stack as it is. */
  readonly endless: boolean;
  select(slot: number): Promise<void>;
  take(item: ItemType): Promise<void>;
  act(action: Action, target: Target | null): Promise<void>;
  openInventory(): Promise<void>;
  release(): void;
}

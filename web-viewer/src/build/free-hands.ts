import type { Cell } from "../api/blocks";
import { EMPTY_SLOT, HOTBAR_SIZE, type ItemType, type Layout, type Slot } from "../api/items";
import type { BlockInventoryView, Written } from "../api/types";
import { type Catalog, catalogOf } from "../items/catalog";
import { watchCell } from "../tools/watch-cell";
import type { Workspace } from "../tools/workspace";
import type { BlockTarget, Target } from "../world/pick";
import { along } from "../world/space";
import type { Action, Hands } from "./hands";
import { ItemScreen } from "./item-screen";
import { moveStack, type Sides, withCount } from "./stacks";

/** Left empty in a new hotbar, for what is picked or taken from a chest. */
const SPARE_SLOTS = 2;

/** Building without a body: through the block methods, at any distance, with a hotbar that the browser keeps. */
export class FreeHands implements Hands {
  readonly endless = true;
  selected = 0;
  slots: Slot[];
  private readonly storageKey: string;

  constructor(
    private readonly space: Workspace,
    catalog: Catalog,
    private readonly changed: () => void,
  ) {
    this.storageKey = `voxelyard.hotbar.${space.world.name}`;
    const blocks = [...catalog.items.values()].filter((item) => item.pack !== "core" && placedBy(item));
    const first = this.stored() ?? blocks.slice(0, HOTBAR_SIZE - SPARE_SLOTS).map(fullStack);
    this.slots = Array.from({ length: HOTBAR_SIZE }, (_, index) => first[index] ?? EMPTY_SLOT);
  }

  async select(slot: number): Promise<void> {
    this.selected = slot;
    this.changed();
  }

  /** Selects the item where the hotbar has it, and else puts it into the selected slot. */
  async take(item: ItemType): Promise<void> {
    const held = this.slots.findIndex((slot) => slot.item === item.name);
    return held >= 0 ? this.select(held) : this.store(this.slots.with(this.selected, fullStack(item)));
  }

  async act(action: Action, target: Target | null): Promise<void> {
    if (target?.kind !== "block") {
      throw new Error(target ? "Only a walking player can act on an entity." : "There is no block there.");
    }
    switch (action) {
      case "break":
        return this.space.view.call("block.destruct", { pos: target.pos });
      case "pick":
        return this.pick(target);
      case "place":
        return this.place(target);
      case "use":
        return (await this.use(target)) ? undefined : this.space.tell(`Using ${target.block} does nothing.`);
      case "use-or-place":
        return (await this.use(target)) ? undefined : this.place(target);
    }
  }

  async openInventory(): Promise<void> {
    throw new Error("Only a walking player has an inventory.");
  }

  release(): void {}

  private async pick({ block }: BlockTarget): Promise<void> {
    const item = (await catalogOf(this.space)).itemFor(block);
    if (!item) {
      throw new Error(`No item places ${block}.`);
    }
    return this.take(item);
  }

  private async place({ pos, normal, block: met }: BlockTarget): Promise<void> {
    const catalog = await catalogOf(this.space);
    const { item, count } = this.slots[this.selected];
    const block = placedBy(catalog.items.get(item));
    if (!block) {
      throw new Error(count === 0 ? "This slot is empty. Choose a block." : `${catalog.captionOf(item)} is no block.`);
    }
    const replaces = catalog.blocks.get(met)?.properties.replaceable === true;
    await this.space.view.call("block.place", { pos: replaces ? pos : along(pos, normal, 1), block, face: normal });
  }

  /** A script opens a screen only for a player, so a block with slots is opened from here. */
  private async use(target: BlockTarget): Promise<boolean> {
    const { view } = this.space;
    const { pos } = target;
    if ((await view.call<Cell>("block.get", { pos })).inventory !== null) {
      await this.openChest(target);
      return true;
    }
    return (await view.call<Written>("block.interact", { pos })).handled === true;
  }

  private async openChest(target: BlockTarget): Promise<void> {
    const { view } = this.space;
    const { pos } = target;
    const read = () => view.call<BlockInventoryView & { layout: Layout }>("block.getInventory", { pos });
    const [catalog, { layout, slots }] = await Promise.all([catalogOf(this.space), read()]);
    const change = async (edit: (sides: Sides) => Sides) => {
      const before = { own: this.slots, screen: (await read()).slots };
      const after = edit(before);
      const written = after.screen.flatMap((stack, slot) => (stack === before.screen[slot] ? [] : { slot, ...stack }));
      if (written.length > 0) {
        await view.call("block.setSlots", { pos, slots: written });
      }
      this.store(after.own);
      screen.show({ own: after.own });
      return written.length > 0 || after.own.some((stack, slot) => stack !== before.own[slot]);
    };
    const screen: ItemScreen = new ItemScreen(this.space, catalog, {
      title: catalog.blocks.get(target.block)?.caption ?? target.block,
      layout,
      sides: { own: this.slots, screen: slots },
      move: (from, to, count) =>
        change((sides) => {
          const { item, count: present } = sides[from.side][from.slot];
          return moveStack(sides, from, to, count, catalog.items.get(item)?.stackSize ?? present);
        }),
      discard: ({ side, slot }, count) =>
        change((sides) => {
          const stack = sides[side][slot];
          return { ...sides, [side]: sides[side].with(slot, withCount(stack, stack.count - count)) };
        }),
    });
    const watcher = {
      cell: ({ block, inventory }: Cell) =>
        block === target.block && inventory ? screen.show({ screen: inventory }) : screen.close(),
      failed: (error: unknown) => screen.report(error),
    };
    watchCell(view, target, watcher, screen.signal);
  }

  private store(slots: Slot[]): void {
    this.slots = slots;
    this.changed();
    try {
      localStorage.setItem(this.storageKey, JSON.stringify(slots));
    } catch {
      // With storage turned off, the hotbar lasts for this visit.
    }
  }

  private stored(): Slot[] | null {
    try {
      const slots: Slot[] = JSON.parse(localStorage.getItem(this.storageKey) ?? "");
      return slots.every(({ item, count }) => typeof item === "string" && Number.isInteger(count)) ? slots : null;
    } catch {
      return null;
    }
  }
}

function placedBy(item: ItemType | undefined): string | undefined {
  return item?.placingBlock && item.placingBlock !== "core:air" ? item.placingBlock : undefined;
}

function fullStack({ name, stackSize }: ItemType): Slot {
  return { item: name, count: stackSize, data: null };
}

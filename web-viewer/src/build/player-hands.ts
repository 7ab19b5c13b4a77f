import type { Cell } from "../api/blocks";
import type { ItemType, Screen, Slot } from "../api/items";
import type { ItemsMoved, PlayerActed, PlayerView } from "../api/types";
import { type Catalog, catalogOf } from "../items/catalog";
import type { Workspace } from "../tools/workspace";
import type { Target } from "../world/pick";
import type { Action, Hands } from "./hands";
import { ItemScreen } from "./item-screen";
import type { Destination, Sides } from "./stacks";

/** Building as the joined player: the server aims, checks the reach, keeps the inventory and opens screens. */
export class PlayerHands implements Hands {
  slots: Slot[] = [];
  selected = 0;
  endless = true;
  private readonly listeners: (() => void)[];
  private screen: ItemScreen | undefined;
  /** What the server has open. Its slots are kept current while its dialog is being prepared. */
  private wanted: Screen | null = null;
  private breakTimer = 0;

  constructor(
    private readonly space: Workspace,
    private readonly changed: () => void,
  ) {
    const hear = <T>(method: string, listener: (params: T) => void) =>
      space.view.notifications.on(method, (params) => listener(params as T));
    this.listeners = [
      hear<PlayerView>("player.changed", (player) => this.adopt(player)),
      hear<{ slot?: number }>("player.moved", ({ slot }) => slot !== undefined && this.showSelected(slot)),
      hear<{ screen: Screen | null }>("hud.changed", ({ screen }) => space.attempt(this.showScreen(screen))),
      hear<{ slots: Slot[]; gauges: number[] }>("hud.slots", ({ slots, gauges }) => {
        if (this.wanted) {
          this.wanted.slots = slots;
          this.wanted.gauges = gauges;
          this.screen?.show({ screen: slots });
          this.screen?.showGauges(gauges);
        }
      }),
    ];
    space.attempt(this.load());
  }

  async select(slot: number): Promise<void> {
    this.showSelected(slot);
    await this.space.view.call("player.move", { slot });
  }

  take({ name }: ItemType): Promise<void> {
    return this.perform("player.pick", { item: name, slot: this.selected });
  }

  async act(action: Action, target: Target | null): Promise<void> {
    const aim = { lookAt: target?.point };
    switch (action) {
      case "break":
        return this.perform(target?.kind === "entity" ? "player.attack" : "player.break", aim);
      case "pick":
        return this.perform("player.pick", aim);
      case "place":
        // Sneaking skips the block's own answer to being used.
        return this.perform("player.use", { ...aim, sneaking: true }).finally(() =>
          this.space.view.call("player.move", { sneaking: false }),
        );
      default:
        return this.perform("player.use", aim);
    }
  }

  openInventory(): Promise<void> {
    return this.space.view.call("hud.open");
  }

  release(): void {
    clearTimeout(this.breakTimer);
    for (const stop of this.listeners) {
      stop();
    }
    this.wanted = null;
    this.screen?.close();
  }

  private async load(): Promise<void> {
    const player = await this.space.view.call<PlayerView>("player.get");
    this.selected = player.slot;
    this.adopt(player);
  }

  private async perform(method: string, params: object): Promise<void> {
    clearTimeout(this.breakTimer);
    const { result, reason, remaining = 0 } = await this.space.view.call<PlayerActed>(method, params);
    if (result === "none" && reason) {
      throw new Error(reason);
    }
    if (result === "breaking") {
      this.space.tell(`Breaking: ${remaining.toFixed(1)} s`);
      const finish = () => {
        this.space.tell("");
        this.space.attempt(this.perform(method, params));
      };
      this.breakTimer = window.setTimeout(finish, 1000 * remaining + 50);
    }
  }

  private adopt({ inventory, infiniteItems }: PlayerView): void {
    this.slots = inventory;
    this.endless = infiniteItems;
    this.screen?.show({ own: inventory });
    this.changed();
  }

  private showSelected(slot: number): void {
    this.selected = slot;
    this.changed();
  }

  private async showScreen(wanted: Screen | null): Promise<void> {
    const { view } = this.space;
    this.wanted = wanted;
    this.screen?.close();
    if (!wanted) {
      return;
    }
    const catalog = await catalogOf(this.space);
    const title = await this.titleOf(wanted, catalog);
    if (this.wanted !== wanted) {
      return;
    }
    const sides: Sides = { own: this.slots, screen: wanted.slots ?? [] };
    const placeOf = ({ side, slot }: Destination) => ({ slot, screen: side === "screen" || undefined });
    this.screen = new ItemScreen(this.space, catalog, {
      title,
      layout: wanted.layout,
      sides,
      hidesOwn: wanted.layout !== null && !wanted.playerInventory,
      move: async (from, to, count) => {
        const params = { from: placeOf(from), to: placeOf(to), count };
        const { moved, swapped } = await view.call<ItemsMoved>("player.moveItems", params);
        return moved > 0 || swapped;
      },
    });
    this.screen.showGauges(wanted.gauges);
    this.screen.signal.addEventListener("abort", () => {
      if (this.wanted === wanted) {
        this.space.attempt(view.call("hud.close"));
      }
    });
  }

  private async titleOf({ block: pos, layout }: Screen, catalog: Catalog): Promise<string> {
    if (pos === null) {
      return layout?.name ?? "Bag";
    }
    const { block } = await this.space.view.call<Cell>("block.get", { pos });
    return catalog.blocks.get(block)?.caption ?? block;
  }
}

import { EMPTY_SLOT, HOTBAR_SIZE } from "../api/items";
import { type Catalog, catalogOf } from "../items/catalog";
import { describeStack, showSlot } from "../items/slot";
import type { Drawer, Workspace } from "../tools/workspace";
import { useArrowKeys } from "../ui/arrow-keys";
import { button, element, setText } from "../ui/dom";
import type { Pick } from "../view/world-handle";
import type { Target } from "../world/pick";
import "./build.css";
import { FreeHands } from "./free-hands";
import type { Action, Hands } from "./hands";
import { openPalette } from "./palette";
import { PlayerHands } from "./player-hands";

const BUTTONS: [action: Action, text: string, key: string][] = [
  ["place", "Place", "R"],
  ["break", "Break", "X"],
  ["use", "Use", "F"],
  ["pick", "Pick", "G"],
];

/** The hotbar with its buttons and keys, and what clicks and taps do while it is shown. */
export class Builder {
  private readonly root = element("section", { class: "bar hotbar", "aria-label": "Building", hidden: "" });
  private readonly caption = element("span", { class: "in-hand" });
  private readonly slots: HTMLButtonElement[];
  private readonly inventory: HTMLButtonElement;
  private active = false;
  /** Both are known once the tools were first shown. */
  private hands: Hands | undefined;
  private catalog: Catalog | undefined;
  private palette: Drawer | undefined;

  constructor(private readonly space: Workspace) {
    const { view } = space;
    this.slots = Array.from({ length: HOTBAR_SIZE }, (_, slot) => {
      const digit = `${(slot + 1) % 10}`;
      return this.control("", `Digit${digit}`, digit, (hands) => hands.select(slot));
    });
    for (const slot of this.slots) {
      slot.className = "slot";
    }
    const actions = BUTTONS.map(([action, text, key]) =>
      this.control(text, `Key${key}`, key, () => this.act(action, view.target())),
    );
    const palette = this.control("Palette", "KeyP", "P", () => this.togglePalette());
    this.inventory = this.control("Bag", "KeyV", "V", (hands) => hands.openInventory());
    const row = element("div", { class: "slots tens" }, ...this.slots);
    useArrowKeys(row);
    this.root.append(element("div", { class: "deeds" }, this.caption, ...actions, palette, this.inventory), row);
    space.dock.append(this.root);

    space.canvas.addEventListener("wheel", (event) => this.onWheel(event), { passive: true });

    let hash = view.assetHash;
    view.events.on("player", () => this.changeHands());
    view.events.on("status", () => {
      if (hash !== view.assetHash) {
        hash = view.assetHash;
        space.attempt(this.loadCatalog());
      }
    });
    space.signal.addEventListener("abort", () => this.hands?.release());
  }

  async setActive(active: boolean): Promise<void> {
    const first = !this.hands;
    this.active = active;
    if (active) {
      await this.loadCatalog();
    } else {
      this.palette?.close();
    }
    this.root.hidden = !this.active;
    if (first && this.active) {
      this.space.tell(
        matchMedia("(pointer: coarse)").matches
          ? "Tap to place or use, and hold to break."
          : "Right click places or uses, left click breaks, and middle click picks.",
      );
    }
  }

  onPick({ gesture, touch, shift, target }: Pick): Promise<void> | undefined {
    // A click into the sky is no mistake. Only a player's item may have a use for it.
    if (!target && this.space.view.playerId === null) {
      return undefined;
    }
    if (gesture === "middle") {
      return this.act("pick", target);
    }
    if (gesture === "secondary" || (gesture === "primary" && touch)) {
      // A walker holds Shift to run, and sneaks to place against a block that could be used.
      return this.act(shift && this.space.view.playerId === null ? "place" : "use-or-place", target);
    }
    return target ? this.act("break", target) : undefined;
  }

  /** Only while the pointer is locked, since otherwise the wheel moves the camera. */
  private onWheel({ deltaY }: WheelEvent): void {
    if (this.active && this.hands && document.pointerLockElement === this.space.canvas) {
      this.space.attempt(this.hands.select((this.hands.selected + Math.sign(deltaY) + HOTBAR_SIZE) % HOTBAR_SIZE));
    }
  }

  private async act(action: Action, target: Target | null): Promise<void> {
    this.space.tell("");
    await this.hands?.act(action, target);
  }

  /** A button and its key. After a click the keys steer again; who tabbed to the button stays on it. */
  private control(text: string, code: string, key: string, run: (hands: Hands) => Promise<void>): HTMLButtonElement {
    const trigger = () => this.active && this.hands && this.space.attempt(run(this.hands));
    const control = button(text, trigger, { title: `${text} (${key})`, "aria-keyshortcuts": key });
    control.addEventListener("click", ({ detail }) => {
      if (detail > 0 && document.activeElement === control) {
        this.space.canvas.focus({ focusVisible: false });
      }
    });
    this.space.onKey(code, trigger);
    return control;
  }

  private async togglePalette(): Promise<void> {
    const catalog = await catalogOf(this.space);
    if (this.palette?.isOpen) {
      this.palette.close();
    } else {
      this.palette = openPalette(
        this.space,
        catalog,
        (item) => this.hands && this.space.attempt(this.hands.take(item)),
      );
    }
  }

  private async loadCatalog(): Promise<void> {
    this.catalog = await catalogOf(this.space);
    if (this.hands) {
      this.show();
    } else {
      this.changeHands();
    }
  }

  private changeHands(): void {
    const { space, catalog } = this;
    if (catalog) {
      const walking = space.view.playerId !== null;
      this.hands?.release();
      this.hands = walking
        ? new PlayerHands(space, () => this.show())
        : new FreeHands(space, catalog, () => this.show());
      this.inventory.hidden = !walking;
      this.show();
    }
  }

  private show(): void {
    const { hands, catalog } = this;
    if (!hands || !catalog) {
      return;
    }
    this.slots.forEach((node, index) => {
      const stack = hands.slots[index] ?? EMPTY_SLOT;
      const shown = hands.endless ? { ...stack, count: Math.min(1, stack.count) } : stack;
      showSlot(node, `Hotbar ${index + 1}`, shown, catalog);
      node.setAttribute("aria-pressed", `${index === hands.selected}`);
      if (index === hands.selected) {
        setText(this.caption, shown.count > 0 ? describeStack(shown, catalog) : "Empty hand");
      }
    });
  }
}

import { messageOf } from "../api/client";
import { EMPTY_SLOT, HOTBAR_SIZE, type Layout, type Slot } from "../api/items";
import type { Catalog } from "../items/catalog";
import { describeStack, showSlot } from "../items/slot";
import type { Workspace } from "../tools/workspace";
import { useArrowKeys } from "../ui/arrow-keys";
import { openDialog } from "../ui/dialog";
import { button, element, problemLine, setText } from "../ui/dom";
import { clamp } from "../world/space";
import { watchDrags } from "./drag";
import { drawLayout, fillGauges } from "./layout";
import type { Destination, Place, Sides } from "./stacks";

export interface ScreenPlan {
  title: string;
  layout: Layout | null;
  sides: Sides;
  hidesOwn?: boolean;
  /** Gives whether anything moved. */
  move(from: Place, to: Destination, count: number): Promise<boolean>;
  discard?(place: Place, count: number): Promise<boolean>;
}

const HINT = "Choose a stack and then its new place, or drag it there.";

/** A dialog of slots. A chosen stack stays where it is until it is put down, so closing loses nothing. */
export class ItemScreen {
  private readonly closing = new AbortController();
  readonly signal = this.closing.signal;
  private readonly places = new Map<HTMLElement, Place>();
  private readonly status = element("span", { role: "status" });
  private readonly amount = element("input", { type: "number", min: "1", "aria-label": "How many" });
  private readonly options = element("div", { class: "actions" });
  private readonly problem = problemLine();
  private readonly dialog: HTMLDialogElement;
  private sides: Sides;
  private held: { node: HTMLElement; place: Place; item: string } | undefined;
  /** Moves are made one after another, each on the outcome of the last. */
  private queue = Promise.resolve();

  constructor(
    space: Workspace,
    private readonly catalog: Catalog,
    private readonly plan: ScreenPlan,
  ) {
    this.sides = plan.sides;
    const board = element("div", { class: "board" });
    if (plan.layout) {
      board.append(drawLayout(plan.layout, catalog, (slot) => this.slotButton({ side: "screen", slot })));
    }
    if (!plan.hidesOwn) {
      board.append(...this.ownSlots());
    }
    useArrowKeys(board);
    watchDrags(board, (from, to) => {
      if (this.held?.node !== from) {
        this.hold(from, 1);
      }
      this.choose(to);
    });
    this.addOptions();
    this.show({});

    document.exitPointerLock?.();
    const footer = element("div", { class: "holding" }, this.status, this.options);
    this.dialog = openDialog(plan.title, [board, footer, this.problem], space.signal, "item-screen");
    this.dialog.addEventListener("close", () => {
      this.closing.abort();
      space.canvas.focus();
    });
    this.dialog.addEventListener("contextmenu", (event) => event.preventDefault());
    board.querySelector("button")?.focus();
  }

  show(change: Partial<Sides>): void {
    this.sides = { ...this.sides, ...change };
    for (const [node, place] of this.places) {
      const own = place.slot < HOTBAR_SIZE ? "Hotbar" : "Inventory";
      showSlot(node, `${place.side === "own" ? own : "Slot"} ${place.slot + 1}`, this.stackAt(place), this.catalog);
    }
    if (this.held && this.stackAt(this.held.place).item !== this.held.item) {
      this.held = undefined;
    }
    this.showHeld();
  }

  showGauges(shares: number[]): void {
    fillGauges(this.dialog, shares);
  }

  report(error: unknown): void {
    setText(this.problem, messageOf(error));
  }

  close(): void {
    this.dialog.close();
  }

  private ownSlots(): HTMLElement[] {
    const buttons = this.sides.own.map((_, slot) => this.slotButton({ side: "own", slot }));
    const group = (name: string, slots: HTMLElement[]) =>
      slots.length === 0 ? [] : [element("h3", {}, name), element("div", { class: "slots tens" }, ...slots)];
    return [...group("Inventory", buttons.slice(HOTBAR_SIZE)), ...group("Hotbar", buttons.slice(0, HOTBAR_SIZE))];
  }

  private slotButton(place: Place): HTMLElement {
    const node = element("button", { type: "button", class: "slot" });
    this.places.set(node, place);
    node.addEventListener("click", ({ shiftKey }) => {
      if (shiftKey) {
        this.hold(node, 1);
        this.sendAcross();
      } else {
        this.choose(node);
      }
    });
    node.addEventListener("contextmenu", () => {
      if (this.held && this.held.node !== node) {
        this.putOne(this.held.place, place);
      } else {
        this.hold(node, 0.5);
      }
    });
    return node;
  }

  private addOptions(): void {
    const { discard } = this.plan;
    const halve = () => {
      this.amount.valueAsNumber = Math.ceil(this.count() / 2);
      this.held?.node.focus();
    };
    const across = button("Send across", () => this.sendAcross());
    this.options.append(this.amount, button("Half", halve), this.plan.hidesOwn ? "" : across);
    if (discard) {
      this.options.append(button("Discard", () => this.putDown(discard), { class: "danger" }));
    }
  }

  private choose(node: HTMLElement): void {
    const place = this.places.get(node) as Place;
    if (!this.held) {
      this.hold(node, 1);
    } else if (this.held.node === node) {
      this.held = undefined;
      this.showHeld();
    } else {
      this.putDown((from, count) => this.plan.move(from, place, count));
    }
  }

  private hold(node: HTMLElement, share: number): void {
    const place = this.places.get(node) as Place;
    const { item, count } = this.stackAt(place);
    this.held = count > 0 ? { node, place, item } : undefined;
    this.amount.valueAsNumber = Math.ceil(count * share);
    this.showHeld();
  }

  private sendAcross(): void {
    this.putDown((from, count) => {
      const side = from.side === "own" && this.sides.screen.length > 0 ? "screen" : "own";
      return this.plan.move(from, { side }, count);
    });
  }

  private putOne(from: Place, to: Place): void {
    const left = this.count() - 1;
    this.enqueue(() => this.plan.move(from, to, 1));
    this.amount.valueAsNumber = left;
    this.held = left > 0 ? this.held : undefined;
    this.showHeld();
  }

  private putDown(move: (from: Place, count: number) => Promise<boolean>): void {
    if (this.held) {
      const { node, place } = this.held;
      const count = this.count();
      if (this.options.contains(document.activeElement)) {
        node.focus();
      }
      this.held = undefined;
      this.showHeld();
      this.enqueue(() => move(place, count));
    }
  }

  private enqueue(move: () => Promise<boolean>): void {
    this.problem.replaceChildren();
    this.queue = this.queue.then(move).then(
      (moved) => setText(this.problem, moved ? "" : "There is no room for that there."),
      (error: unknown) => this.report(error),
    );
  }

  private showHeld(): void {
    const { held } = this;
    for (const node of this.places.keys()) {
      node.setAttribute("aria-pressed", `${node === held?.node}`);
    }
    this.options.hidden = !held;
    this.amount.max = held ? `${this.stackAt(held.place).count}` : "";
    setText(this.status, held ? describeStack(this.stackAt(held.place), this.catalog) : HINT);
  }

  private count(): number {
    return clamp(Math.floor(this.amount.valueAsNumber) || 1, 1, Number(this.amount.max));
  }

  private stackAt({ side, slot }: Place): Slot {
    return this.sides[side][slot] ?? EMPTY_SLOT;
  }
}

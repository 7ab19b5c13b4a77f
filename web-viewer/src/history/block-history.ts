import type { Cell } from "../api/blocks";
import { messageOf } from "../api/client";
import type { HistoryPage } from "../api/history";
import { element } from "../ui/dom";
import type { WorldHandle } from "../view/world-handle";
import { changeRow } from "./rows";

const SHOWN = 8;

/** The inspector's list of what was last done to one cell. It reads nothing until it is opened. */
export class BlockHistory {
  private readonly content = element("div");
  readonly root = element("details", {}, element("summary", {}, "History"), this.content);
  private cell: Cell | undefined;
  private reading = false;

  constructor(private readonly view: WorldHandle) {
    this.root.addEventListener("toggle", () => this.refresh());
  }

  show(cell: Cell): void {
    this.cell = cell;
    this.refresh();
  }

  /** One reading at a time, however fast the cell changes. */
  private async refresh(): Promise<void> {
    const { cell } = this;
    if (!cell || !this.root.open || this.reading) {
      return;
    }
    this.reading = true;
    const content = await this.read(cell).catch((error) => element("p", { class: "problem" }, messageOf(error)));
    this.content.replaceChildren(content);
    this.reading = false;
    if (cell !== this.cell) {
      await this.refresh();
    }
  }

  private async read({ pos, origin }: Cell): Promise<HTMLElement> {
    const { items } = await this.view.call<HistoryPage>("history.list", { from: pos, to: origin, limit: SHOWN });
    if (items.length === 0) {
      return element("p", { class: "muted" }, "The history holds no change to this block.");
    }
    // What a change found is what the one before it left.
    const revisions = [...items.map(({ revision }) => revision), items[items.length - 1].revision - 1];
    const states = await Promise.all(revisions.map((at) => this.view.call<Cell>("block.get", { pos, at })));
    const rows = items.map((item, index) => changeRow(item, describe(states[index + 1], states[index])));
    return element("ol", { class: "changes" }, ...rows);
  }
}

function describe(before: Cell, after: Cell): string {
  if (before.block !== after.block) {
    if (after.block === "core:air") {
      return `removed ${before.block}`;
    }
    return before.block === "core:air" ? `placed ${after.block}` : `replaced ${before.block} with ${after.block}`;
  }
  const aspects = ["state", "fields", "inventory"] as const;
  const changed = aspects.filter((aspect) => JSON.stringify(before[aspect]) !== JSON.stringify(after[aspect]));
  return changed.length === 0 ? "used it" : `changed its ${changed.join(" and ")}`;
}

import type { BlockType, Cell } from "../api/blocks";
import { apiUrl, messageOf, worldPath } from "../api/client";
import type { Slot } from "../api/items";
import { BlockHistory } from "../history/block-history";
import { type Catalog, catalogOf } from "../items/catalog";
import { showSlot } from "../items/slot";
import { watchCell } from "../tools/watch-cell";
import type { Drawer, Workspace } from "../tools/workspace";
import { type Child, element, facts, problemLine, setText } from "../ui/dom";
import type { BlockTarget, EntityTarget, Target } from "../world/pick";
import { CallBox } from "./call-box";
import { readCall, writeCall } from "./curl";
import { FieldEditor } from "./field-editor";
import { formatField } from "./field-text";
import { InstancePanel } from "./instance";
import "./inspector.css";

/** Opens a panel on a block or an entity, and outlines it for as long as the panel is open. */
export function inspect(space: Workspace, target: Target, options: { editable: boolean; focus: boolean }): void {
  const drawer = space.openDrawer(target.kind === "block" ? target.block : target.type, "inspector");
  space.view.select(target.kind === "block" ? { pos: target.pos } : { entity: target.entity });
  drawer.signal.addEventListener("abort", () => space.signal.aborted || space.view.select(null));
  if (target.kind === "block") {
    new BlockInspector(space, drawer, options.editable).watch(target);
  } else {
    showEntity(space, drawer, target);
  }
  if (options.focus) {
    drawer.heading.focus();
  }
}

function showEntity({ world }: Workspace, drawer: Drawer, { entity, type }: EntityTarget): void {
  const calls = new CallBox(["Read"]);
  calls.show([readCall(apiUrl(`${worldPath(world.name)}/entities/${entity}`), world.visibility === "private")]);
  const rows: [string, Child][] = [
    ["Entity", code(entity)],
    ["Type", code(type)],
  ];
  drawer.show(facts(rows), calls.root);
}

class BlockInspector {
  private readonly problem = problemLine();
  private readonly summary = element("div", { class: "summary" });
  private readonly fields = element("div", { hidden: "" });
  private readonly inventory = element("div", { hidden: "" });
  private readonly calls = new CallBox(["Read", "Write"]);
  private readonly instance: InstancePanel;
  private readonly history: BlockHistory;
  private editor: { type: BlockType; form: FieldEditor } | undefined;

  constructor(
    private readonly space: Workspace,
    private readonly drawer: Drawer,
    private readonly editable: boolean,
  ) {
    this.instance = new InstancePanel(space.view, editable);
    this.history = new BlockHistory(space.view);
  }

  watch(target: BlockTarget): void {
    this.calls.root.hidden = true;
    this.drawer.show(
      this.problem,
      this.instance.root,
      this.summary,
      this.fields,
      this.inventory,
      this.history.root,
      this.calls.root,
    );
    const watcher = {
      cell: async (cell: Cell) => this.show(cell, await catalogOf(this.space)),
      failed: (error: unknown) => setText(this.problem, messageOf(error)),
    };
    watchCell(this.space.view, target, watcher, this.drawer.signal);
  }

  private show(cell: Cell, catalog: Catalog): void {
    const { world } = this.space;
    const type = catalog.blocks.get(cell.block);
    this.problem.replaceChildren();
    setText(this.drawer.heading, type?.caption || cell.block);
    const icon = element("div", { class: "slot" }, catalog.blockIcon(cell.block));
    this.summary.replaceChildren(facts(summaryOf(cell, type)), icon);
    this.instance.show(cell);
    this.history.show(cell);
    this.showFields(cell, type);
    this.showInventory(cell.inventory, catalog);
    const urlOf = (pos: number[]) => apiUrl(`${worldPath(world.name)}/blocks/${pos.join("/")}`);
    // An extended block is written at its origin, whose state has no segment bits.
    const whole = { ...cell, state: isSegment(cell) ? (cell.state & 0xc7) | (cell.userBits << 8) : cell.state };
    this.calls.show([readCall(urlOf(cell.pos), world.visibility === "private"), writeCall(urlOf(cell.origin), whole)]);
    this.calls.root.hidden = false;
  }

  private showFields(cell: Cell, type: BlockType | undefined): void {
    const types = Object.entries(type?.fields ?? {});
    this.fields.hidden = types.length === 0;
    if (type && this.editable) {
      if (this.editor?.type !== type) {
        const save = (fields: object) => this.space.view.call<void>("block.setFields", { pos: cell.pos, fields });
        this.editor = { type, form: new FieldEditor(type.fields, save) };
        this.fields.replaceChildren(element("h3", {}, "Fields"), this.editor.form.root);
      }
      this.editor.form.show(cell.fields);
    } else {
      const rows = types.map(([name, field]): [string, Child] => [name, code(formatField(field, cell.fields?.[name]))]);
      this.fields.replaceChildren(element("h3", {}, "Fields"), facts(rows));
    }
  }

  private showInventory(slots: Slot[] | null, catalog: Catalog): void {
    this.inventory.hidden = slots === null;
    const filled = (slots ?? []).flatMap((slot, index) => {
      if (slot.count === 0) {
        return [];
      }
      const node = element("div", { class: "slot", role: "img" });
      showSlot(node, `Slot ${index}`, slot, catalog);
      return node;
    });
    this.inventory.replaceChildren(
      element("h3", {}, `Inventory: ${filled.length} of ${slots?.length} slots used`),
      element("div", { class: "slots" }, ...filled),
    );
  }
}

function isSegment({ pos, origin }: Cell): boolean {
  return pos.join() !== origin.join();
}

function summaryOf(cell: Cell, type: BlockType | undefined): [string, Child][] {
  const rows: [string, Child | false][] = [
    ["Block", code(cell.block)],
    ["Pack", cell.placeholder && "missing from this world"],
    ["Position", code(cell.pos.join(", "))],
    ["Origin", isSegment(cell) && code(cell.origin.join(", "))],
    ["State", code(cell.state)],
    ["Rotation", type !== undefined && type.rotation !== "none" && code(`${cell.rotation} (${type.rotation})`)],
    ["Variant", cell.variant !== 0 && code(cell.variant)],
    ["User bits", cell.userBits !== 0 && code(cell.userBits.toString(2).padStart(8, "0"))],
  ];
  return rows.filter((row): row is [string, Child] => row[1] !== false);
}

function code(value: string | number): HTMLElement {
  return element("code", {}, `${value}`);
}

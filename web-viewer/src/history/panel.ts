import { messageOf } from "../api/client";
import type { Corners, HistoryItem, HistoryPage, RolledBack } from "../api/history";
import type { Drawer, Workspace } from "../tools/workspace";
import { button, counted, element, problemLine, setText } from "../ui/dom";
import { choice, field, verbatimInput } from "../ui/forms";
import { clamp, WORLD_LIMIT } from "../world/space";
import { rollbackPreview } from "./rollback-preview";
import { cellCount, changeRow } from "./rows";
import { TimeSlider } from "./time-slider";

/** By how far they reach from the middle of the picture. */
const AREAS = { 16: "32 cells wide", 48: "96 cells wide", all: "The whole world" };
/** The slider covers all that are fetched, and the list shows them in parts. */
const FETCHED = 1000;
const LISTED_AT_A_TIME = 30;

/** Opens the list of changes around what is in the middle of the picture, with a time slider and rollbacks. */
export function openHistory(space: Workspace, editable: boolean): Drawer {
  const drawer = space.openDrawer("History", "history");
  new HistoryPanel(space, drawer, editable).refresh();
  drawer.heading.focus();
  return drawer;
}

class HistoryPanel {
  private readonly where = choice(AREAS, "48");
  private readonly who = verbatimInput({ placeholder: "Anyone" });
  private readonly problem = problemLine();
  private readonly preview = element("div", { hidden: "" });
  private readonly list = element("ol", { class: "changes" });
  private readonly note = element("p", { class: "muted" });
  private readonly more = button("Older", () => this.listMore(), { hidden: "" });
  private readonly slider: TimeSlider;
  private readonly center: [x: number, z: number];
  private page: HistoryPage = { items: [], next: null };
  private filter: object = {};
  private readings = 0;

  constructor(
    private readonly space: Workspace,
    private readonly drawer: Drawer,
    private readonly editable: boolean,
  ) {
    const { view } = space;
    const target = view.target();
    const [x, , z] = target?.kind === "block" ? target.pos : view.focus;
    this.center = [Math.floor(x), Math.floor(z)];
    this.slider = new TimeSlider(view, (error) => this.report(error));
    const filters = element("div", { class: "pair" }, field("Area", this.where), field("Actor", this.who));
    filters.addEventListener("change", () => this.refresh());
    drawer.show(filters, this.slider.root, this.problem, this.preview, this.list, this.note, this.more);

    const listeners = [
      view.events.on("wrote", () => this.refresh()),
      view.events.on("connected", () => this.refresh()),
    ];
    drawer.signal.addEventListener("abort", () => {
      for (const stop of listeners) {
        stop();
      }
      this.slider.toPresent();
      this.closePreview();
    });
  }

  async refresh(): Promise<void> {
    const reading = ++this.readings;
    const area = this.area();
    const filter = { ...area, actor: this.who.value.trim() || undefined };
    try {
      const page = await this.space.view.call<HistoryPage>("history.list", { ...filter, limit: FETCHED });
      if (reading === this.readings && this.drawer.isOpen) {
        this.page = page;
        // A rollback must not reach what came after the list was made.
        this.filter = { ...filter, until: page.items[0]?.revision };
        this.problem.replaceChildren();
        this.closePreview();
        this.slider.follow(page.items, area);
        this.list.replaceChildren();
        this.listMore();
      }
    } catch (error) {
      this.report(error);
    }
  }

  private area(): Corners | undefined {
    if (this.where.value === "all") {
      return undefined;
    }
    const { minY, maxY } = this.space.world;
    const reach = Number(this.where.value);
    const [x, z] = this.center.map((part) => clamp(part, reach - WORLD_LIMIT, WORLD_LIMIT - reach));
    return { from: [x - reach, minY, z - reach], to: [x + reach - 1, maxY, z + reach - 1] };
  }

  private listMore(): void {
    const { items, next } = this.page;
    const listed = this.list.childElementCount;
    this.list.append(...items.slice(listed, listed + LISTED_AT_A_TIME).map((item) => this.row(item)));
    this.more.hidden = this.list.childElementCount === items.length;
    const cut = next !== null && this.more.hidden ? `These are the last ${counted(FETCHED, "change")}.` : "";
    setText(this.note, items.length === 0 ? "The history holds no such change." : cut);
  }

  private row(item: HistoryItem): HTMLElement {
    const undo = button("Undo…", () => this.openPreview(item), { "aria-label": `Undo revision ${item.revision}` });
    return changeRow(item, `changed ${cellCount(item)}`, this.editable ? undo : "");
  }

  private openPreview(item: HistoryItem): void {
    const { view } = this.space;
    const form = rollbackPreview(view, item, this.filter, (result: RolledBack | null) => {
      this.closePreview();
      if (result && result.changed > 0) {
        view.events.emit("edited", result);
      }
      this.space.tell(result ? `Restored ${counted(result.changed, "cell")}.` : "");
    });
    this.slider.toPresent();
    this.preview.replaceChildren(form);
    this.preview.hidden = false;
    form.querySelector("select")?.focus();
  }

  private closePreview(): void {
    if (this.preview.contains(document.activeElement)) {
      this.drawer.heading.focus();
    }
    if (!this.preview.hidden && !this.space.signal.aborted) {
      this.space.view.select(null);
    }
    this.preview.replaceChildren();
    this.preview.hidden = true;
  }

  private report(error: unknown): void {
    setText(this.problem, messageOf(error));
  }
}

import { messageOf, worldPath } from "../api/client";
import type { Imported } from "../api/types";
import { upload } from "../api/upload";
import type { Drawer, Workspace } from "../tools/workspace";
import { type Child, counted, element, problemLine } from "../ui/dom";
import { field, onSubmit, submitButton } from "../ui/forms";
import { Transfer } from "../ui/transfer";
import { shifted } from "../world/box";
import type { Target } from "../world/pick";
import type { Vec3 } from "../world/space";
import { CellInput } from "./cell-input";
import "./exchange.css";

/** Asks for a file, outlines where it would go, and imports it. A dry run tells its size and faults first. */
export class ImportPanel {
  private readonly drawer: Drawer;
  private readonly picker = element("input", { type: "file", accept: ".vox,.schem,.schematic" });
  private readonly about = element("div", { class: "about-file" });
  private readonly corner = new CellInput("Lowest corner", () => this.outline(), "Click a block to stand it there.");
  private readonly frame = element("input", { type: "number", min: "0", value: "0", required: "" });
  private readonly frameRow = field("Frame", this.frame);
  private readonly form = element("form", { hidden: "" });
  private readonly transfer = new Transfer();
  private readonly problem = problemLine();
  private chosen: { file: File; size: Vec3 } | undefined;
  private previews = 0;

  constructor(
    private readonly space: Workspace,
    file: File | undefined,
  ) {
    this.drawer = space.openDrawer("Import", "exchange");
    this.form.append(
      this.corner.root,
      this.frameRow,
      element("div", { class: "actions" }, submitButton("Import here")),
    );
    const pickerRow = field("A .vox or .schem file", this.picker, "Or drop one on the world.");
    this.drawer.show(pickerRow, this.about, this.form, this.transfer.root, this.problem);
    this.drawer.onPick = ({ target }) => this.standOn(target);
    this.drawer.signal.addEventListener("abort", () => space.view.select(null));
    this.picker.addEventListener("change", () => this.preview(this.picker.files?.[0]));
    this.frame.addEventListener("change", () => this.frame.validity.valid && this.preview(this.chosen?.file));
    onSubmit(this.form, this.problem, () => this.write());
    this.picker.focus();
    if (file) {
      const dropped = new DataTransfer();
      dropped.items.add(file);
      this.picker.files = dropped.files;
      this.preview(file);
    }
  }

  private async preview(file: File | undefined): Promise<void> {
    const turn = ++this.previews;
    const isNew = file !== this.chosen?.file;
    if (isNew) {
      this.chosen = undefined;
      this.frame.value = "0";
      this.form.hidden = true;
      this.about.replaceChildren();
      this.outline();
    }
    this.problem.replaceChildren();
    if (!file) {
      return;
    }
    try {
      const found = await this.send(file, [0, this.space.world.minY, 0], true);
      if (turn === this.previews) {
        this.chosen = { file, size: found.size };
        this.offer(found, isNew);
      }
    } catch (error) {
      if (turn === this.previews) {
        this.problem.replaceChildren(messageOf(error));
      }
    }
  }

  private offer(found: Imported, isNew: boolean): void {
    this.about.replaceChildren(...describe(found));
    this.frame.max = `${found.frames - 1}`;
    this.frameRow.hidden = found.frames === 1;
    this.form.hidden = false;
    if (isNew) {
      const { view } = this.space;
      this.standAt(view.focus);
      this.standOn(view.target());
    }
    this.outline();
  }

  private async write(): Promise<void> {
    const at = this.corner.pos;
    if (this.chosen && at) {
      const { revision, changed } = await this.send(this.chosen.file, at, false);
      this.transfer.say(`Imported: ${counted(changed, "cell")} changed.`);
      if (changed > 0) {
        this.space.view.events.emit("wrote", undefined);
        this.space.view.events.emit("edited", { revision });
      }
    }
  }

  private send(file: File, at: Vec3, dryRun: boolean): Promise<Imported> {
    const path = `${worldPath(this.space.world.name)}/imports?at=${at}&frame=${this.frame.value}&dryRun=${dryRun}`;
    return this.transfer.upload(file.name, dryRun ? "Reading" : "Writing", (progress) => upload(path, file, progress));
  }

  private standOn(target: Target | null): void {
    if (target?.kind === "block") {
      const [x, y, z] = target.pos.map((part, axis) => part + target.normal[axis]);
      this.standAt([x, y, z]);
    }
  }

  /** Centres the file on a point, and keeps it within the world's height. */
  private standAt([x, y, z]: Vec3): void {
    if (this.chosen) {
      const [width, height, depth] = this.chosen.size;
      const { minY, maxY } = this.space.world;
      const level = Math.max(minY, Math.min(Math.floor(y), maxY + 1 - height));
      this.corner.set([Math.floor(x) - (width >> 1), level, Math.floor(z) - (depth >> 1)]);
    }
  }

  private outline(): void {
    const at = this.corner.pos;
    if (this.drawer.isOpen) {
      this.space.view.select(this.chosen && at ? { box: shifted([0, 0, 0, ...this.chosen.size], at) } : null);
    }
  }
}

function describe({ size, blocks, placeholders, unmapped, addedPacks, notes }: Imported): Child[] {
  const remarks = [...addedPacks.map((pack) => `The world gets the pack “${pack}”.`), ...notes];
  const names = unmapped.map(({ name, cells }) => element("li", {}, element("code", {}, name), ` × ${cells}`));
  const summary = element("summary", {}, `No mapping for ${counted(placeholders, "block")}: kept as placeholders`);
  return [
    element("p", {}, `${size.join(" × ")} cells, ${counted(blocks, "block")}`),
    ...remarks.map((text) => element("p", { class: "muted" }, text)),
    placeholders > 0 ? element("details", {}, summary, element("ul", {}, ...names)) : "",
  ];
}

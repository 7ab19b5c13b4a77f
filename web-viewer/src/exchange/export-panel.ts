import { request, worldPath } from "../api/client";
import type { Drawer, Workspace } from "../tools/workspace";
import { counted, element, problemLine, setText } from "../ui/dom";
import { choice, field, onSubmit, submitButton } from "../ui/forms";
import { Transfer } from "../ui/transfer";
import { CellInput } from "./cell-input";
import "./exchange.css";

const FORMATS = { schem: "Sponge schematic (.schem)", vox: "MagicaVoxel (.vox)", glb: "Textured model (.glb)" };

/** How far the first box reaches from what the camera looks at. */
const REACH = 16;

/** A browser needs a file's address only until its download has started. */
const ADDRESS_MS = 60_000;

/** Outlines a box, whose corners are typed or clicked, and saves it as a file. */
export function openExport(space: Workspace): Drawer {
  const { view, world } = space;
  const drawer = space.openDrawer("Export", "exchange");
  const size = element("p", { class: "muted" });
  const outline = () => {
    const [a, b] = [from.pos, to.pos];
    const box = a &&
      b && [...a.map((part, i) => Math.min(part, b[i])), ...a.map((part, i) => Math.max(part, b[i]) + 1)];
    const sides = box?.slice(3).map((end, axis) => end - box[axis]);
    view.select(box && { box });
    setText(size, `${sides ? `${sides.join(" × ")} cells. ` : ""}Click two blocks to set the corners.`);
  };
  const from = new CellInput("From", outline);
  const to = new CellInput("To", outline);
  const target = view.target();
  const [x, y, z] = target?.kind === "block" ? target.pos : view.focus.map(Math.floor);
  const level = (wanted: number) => Math.max(world.minY, Math.min(world.maxY, wanted));
  from.set([x - REACH, level(y - REACH / 2), z - REACH]);
  to.set([x + REACH - 1, level(y + (3 * REACH) / 2 - 1), z + REACH - 1]);

  let next = from;
  drawer.onPick = ({ target }) => {
    if (target?.kind === "block") {
      next.set(target.pos);
      next = next === from ? to : from;
    }
  };
  drawer.signal.addEventListener("abort", () => view.select(null));

  const format = choice(FORMATS, "schem");
  const transfer = new Transfer();
  const problem = problemLine();
  const form = element(
    "form",
    {},
    element("div", { class: "pair" }, from.root, to.root),
    size,
    field("Format", format),
    element("div", { class: "actions" }, submitButton("Download")),
  );
  onSubmit(form, problem, async () => {
    const name = `${world.name}.${format.value}`;
    const path = `${worldPath(world.name)}/export?format=${format.value}&from=${from.pos}&to=${to.pos}`;
    const file = await transfer.run(async (report) => {
      report(`Making ${name}…`);
      return (await request(path, { signal: drawer.signal })).blob();
    });
    save(file, name);
    transfer.say(`Saved ${name}, ${counted(file.size, "byte")}.`);
  });
  drawer.show(form, transfer.root, problem);
  drawer.heading.focus();
  return drawer;
}

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_MS);
}

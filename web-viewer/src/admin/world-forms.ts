import { apiUrl, request, sendJson, type WorldSummary, worldPath } from "../api/client";
import { listPacks, type Pack } from "../api/packs";
import { worldLink } from "../route";
import { openDialog } from "../ui/dialog";
import { button, counted, element, problemLine } from "../ui/dom";
import { checkbox, choice, field, onSubmit, submitButton, verbatimInput } from "../ui/forms";
import { forkWorld } from "./world-copies";
import "./admin.css";

const VISIBILITIES = { private: "Private: needs a token", public: "Public: anyone may view" };
const GENERATORS = { terrain: "Terrain", flat: "Flat", empty: "Empty", pack: "From a pack…" };

/** Asks for a new world's settings, makes it, and opens it. */
export async function createWorld(signal: AbortSignal): Promise<void> {
  const packs = packPicker(await listPacks(signal), ["base"]);
  const name = verbatimInput({ required: "", maxlength: "64", autofocus: "" });
  const generator = choice(GENERATORS, "terrain");
  const packGenerator = verbatimInput({ placeholder: "pack:name" });
  const packGeneratorRow = field("The pack's generator", packGenerator, "A pack's generators/NAME.toml is pack:NAME.");
  packGeneratorRow.hidden = true;
  generator.addEventListener("change", () => {
    packGenerator.required = generator.value === "pack";
    packGeneratorRow.hidden = !packGenerator.required;
  });
  const seed = verbatimInput({ placeholder: "Random", pattern: "\\s*-?\\d+\\s*", title: "A whole number" });
  const visibility = choice(VISIBILITIES, "private");
  const problem = problemLine();
  const form = element(
    "form",
    {},
    field("Name", name, "Letters, digits, - and _. It is a part of the world's address."),
    element("div", { class: "pair" }, field("Generator", generator), field("Seed", seed)),
    packGeneratorRow,
    field("Visibility", visibility),
    packs.root,
    problem,
    element("div", { class: "actions" }, submitButton("Create")),
  );
  onSubmit(form, problem, async () => {
    const world = await sendJson<WorldSummary>("POST", "worlds", {
      name: name.value.trim(),
      generator: packGenerator.required ? packGenerator.value.trim() : generator.value,
      seed: seedOf(seed.value.trim()),
      visibility: visibility.value,
      packs: packs.chosen(),
    });
    if (!signal.aborted) {
      location.assign(worldLink(world.name));
    }
  });
  openDialog("New world", [form], signal);
}

/** A seed has 64 bits, and those beyond a JavaScript number travel as strings. */
function seedOf(text: string): number | string | undefined {
  if (text === "") {
    return undefined;
  }
  return Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

/** Changes, copies or deletes a world. `changed` gets the world as it then is, or null. */
export async function editWorld(
  world: WorldSummary,
  mayFork: boolean,
  changed: (world: WorldSummary | null) => void,
  signal: AbortSignal,
): Promise<void> {
  const packs = packPicker(await listPacks(signal), world.packs);
  const visibility = choice(VISIBILITIES, world.visibility);
  const paused = checkbox(world.paused, "Paused: nothing ticks, but edits still work");
  const finish = (now: WorldSummary | null) => {
    dialog.close();
    changed(now);
  };
  const problem = problemLine();
  const remove = button("Delete…", () => confirmDeletion(world.name, () => finish(null), signal), { class: "danger" });
  const href = apiUrl(`${worldPath(world.name)}/archive`).href;
  const copies = element(
    "div",
    { class: "pair copies" },
    element("a", { href, download: "", class: "button" }, "Download archive"),
    mayFork ? button("Fork…", () => forkWorld(world.name, signal)) : "",
  );
  const form = element(
    "form",
    {},
    element("p", { class: "muted" }, `${world.generator}, seed ${world.seed}, layers ${world.minY} to ${world.maxY}`),
    field("Visibility", visibility),
    paused.row,
    packs.root,
    copies,
    problem,
    element("div", { class: "actions" }, submitButton("Save"), remove),
  );
  visibility.autofocus = true;
  onSubmit(form, problem, async () => {
    // Only what was changed is sent: a list of packs reloads the scripts, and another admin may have changed the rest.
    const change = {
      visibility: visibility.value === world.visibility ? undefined : visibility.value,
      paused: paused.box.checked === world.paused ? undefined : paused.box.checked,
      packs: packs.chosen().join() === world.packs.join() ? undefined : packs.chosen(),
    };
    finish(await sendJson("PATCH", worldPath(world.name), change));
  });
  const dialog = openDialog(`Edit ${world.name}`, [form], signal);
}

function confirmDeletion(name: string, deleted: () => void, signal: AbortSignal): void {
  const typed = verbatimInput({ required: "", autofocus: "" });
  const problem = problemLine();
  const form = element(
    "form",
    {},
    element("p", {}, "This removes the world and all that was built in it. It cannot be undone."),
    field("Type the world's name to confirm", typed),
    problem,
    element("div", { class: "actions" }, submitButton("Delete for good", "danger")),
  );
  onSubmit(form, problem, async () => {
    if (typed.value.trim() !== name) {
      throw new Error(`That is not “${name}”.`);
    }
    await request(worldPath(name), { method: "DELETE" });
    dialog.close();
    deleted();
  });
  const dialog = openDialog(`Delete ${name}?`, [form], signal);
}

/** The world's own packs come first, in their order, also those that are no longer installed. */
function packPicker(installed: Pack[], current: string[]): { root: HTMLElement; chosen(): string[] } {
  const ids = [...new Set([...current, ...installed.map((pack) => pack.id)])];
  const boxes = ids.map((id) => {
    const pack = installed.find((candidate) => candidate.id === id);
    const note = pack ? `${id} ${pack.version} · ${counted(pack.blocks, "block")}` : "not installed";
    return checkbox(current.includes(id), `${pack?.title || id} `, element("small", { class: "muted" }, note));
  });
  const root = element(
    "fieldset",
    {},
    element("legend", {}, "Packs"),
    element("div", { class: "pack-picker" }, ...boxes.map(({ row }) => row)),
    element("small", { class: "muted" }, "The packs that these depend on are added."),
  );
  return { root, chosen: () => ids.filter((_, index) => boxes[index].box.checked) };
}

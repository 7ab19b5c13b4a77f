import { sendJson, type WorldSummary } from "../api/client";
import { upload } from "../api/upload";
import { worldLink } from "../route";
import { openDialog } from "../ui/dialog";
import { element, link, problemLine } from "../ui/dom";
import { field, onSubmit, submitButton, verbatimInput } from "../ui/forms";
import { Transfer } from "../ui/transfer";

/** A new world, with a sentence for each thing that was left out of it. */
type Copy = WorldSummary & { notes: string[] };

const LONGEST_NAME = 64;

/** Makes a world from an archive or a zipped VoxelCore save. */
export function uploadWorld(dropped: File | undefined, signal: AbortSignal): void {
  const picker = element("input", { type: "file", accept: ".zip,application/zip", required: "" });
  const name = nameInput("");
  const suggest = () => {
    const stem = picker.files?.[0]?.name.replace(/\..*/, "") ?? "";
    name.value ||= (stem.match(/[A-Za-z0-9][\w-]*/g) ?? []).join("-").slice(0, LONGEST_NAME);
  };
  picker.addEventListener("change", suggest);
  if (dropped) {
    const files = new DataTransfer();
    files.items.add(dropped);
    picker.files = files.files;
    suggest();
  }
  const pickerRow = field("A world archive, or a zipped VoxelCore save", picker);
  askForCopy("Upload a world", "Upload", [pickerRow, field("Name", name)], signal, (transfer) => {
    const [file] = picker.files ?? [];
    const path = `world-archives?name=${encodeURIComponent(name.value.trim())}`;
    return transfer.upload(file.name, "Unpacking", (progress) => upload(path, file, progress));
  });
}

export function forkWorld(copyOf: string, signal: AbortSignal): void {
  const name = nameInput(`${copyOf}-fork`.slice(0, LONGEST_NAME));
  const nameRow = field("Name", name, "The fork starts as the world is now, and goes its own way.");
  askForCopy(`Fork ${copyOf}`, "Fork", [nameRow], signal, (transfer) =>
    transfer.run((report) => {
      report(`Copying ${copyOf}…`);
      return sendJson("POST", "worlds", { name: name.value.trim(), copyOf });
    }),
  );
}

function nameInput(value: string): HTMLInputElement {
  return verbatimInput({ required: "", maxlength: `${LONGEST_NAME}`, autofocus: "", value });
}

/** Opens the new world at once, unless there are notes to read first. */
function askForCopy(
  title: string,
  verb: string,
  fields: HTMLElement[],
  signal: AbortSignal,
  make: (transfer: Transfer) => Promise<Copy>,
): void {
  const transfer = new Transfer();
  const problem = problemLine();
  const actions = element("div", { class: "actions" }, submitButton(verb));
  const form = element("form", {}, ...fields, transfer.root, problem, actions);
  onSubmit(form, problem, async () => {
    const { name, notes } = await make(transfer);
    if (notes.length > 0) {
      const open = link(worldLink(name), `Open ${name}`);
      const list = element("ul", {}, ...notes.map((note) => element("li", {}, note)));
      form.replaceChildren(
        element("p", {}, `${name} is ready. Note:`),
        list,
        element("div", { class: "actions" }, open),
      );
      open.focus();
    } else if (!signal.aborted) {
      location.assign(worldLink(name));
    }
  });
  openDialog(title, [form], signal);
}

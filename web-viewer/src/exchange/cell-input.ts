import { field, verbatimInput } from "../ui/forms";
import type { Vec3 } from "../world/space";

/** A field for the position of a cell. */
export class CellInput {
  readonly input = verbatimInput({
    required: "",
    placeholder: "x, y, z",
    pattern: "\\s*-?\\d+([\\s,]+-?\\d+){2}\\s*",
    title: "Three whole numbers: x, y, z",
  });
  readonly root: HTMLElement;

  constructor(
    label: string,
    private readonly changed: () => void,
    hint?: string,
  ) {
    this.root = field(label, this.input, hint);
    this.input.addEventListener("input", changed);
  }

  /** Null unless the text is three whole numbers. */
  get pos(): Vec3 | null {
    const [x, y, z] = this.input.value.match(/-?\d+/g)?.map(Number) ?? [];
    return this.input.validity.valid ? [x, y, z] : null;
  }

  set(pos: Vec3): void {
    this.input.value = pos.join(", ");
    this.changed();
  }
}

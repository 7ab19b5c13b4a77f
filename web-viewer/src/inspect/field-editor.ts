import type { Cell, FieldType, FieldValue } from "../api/blocks";
import { element, problemLine, setText } from "../ui/dom";
import { field, onSubmit, submitButton, verbatimInput } from "../ui/forms";
import { describeField, formatField, parseField } from "./field-text";

/** Text fields at least this long get a box with several lines. */
const LONG_TEXT = 48;

interface Entry {
  name: string;
  type: FieldType;
  input: HTMLInputElement | HTMLTextAreaElement;
  /** What the input read when it last showed the stored value. */
  stored: string;
}

/** Edits a cell's fields. A field that the user has changed keeps their text while the others stay live. */
export class FieldEditor {
  readonly root = element("form");
  private readonly entries: Entry[];

  constructor(types: Record<string, FieldType>, save: (fields: Record<string, FieldValue>) => Promise<void>) {
    this.entries = Object.entries(types).map(([name, type]) => {
      const long = type.type === "char" && type.length >= LONG_TEXT;
      return { name, type, input: long ? element("textarea", { rows: "2" }) : verbatimInput(), stored: "" };
    });
    const problem = problemLine();
    const status = element("span", { role: "status", class: "muted" });
    this.root.append(
      ...this.entries.map(({ name, type, input }) => field(name, input, describeField(type))),
      problem,
      element("div", { class: "actions" }, submitButton("Save fields"), status),
    );
    this.root.addEventListener("input", () => status.replaceChildren());
    onSubmit(this.root, problem, async () => {
      const changed = this.entries.filter(({ input, stored }) => input.value !== stored);
      const texts = changed.map(({ input }) => input.value);
      await save(Object.fromEntries(changed.map(({ name, type }, index) => [name, parseField(type, texts[index])])));
      changed.forEach((entry, index) => {
        entry.stored = texts[index];
      });
      setText(status, changed.length > 0 ? "Saved" : "Nothing was changed");
    });
  }

  show(values: Cell["fields"]): void {
    for (const entry of this.entries) {
      if (entry.input.value === entry.stored) {
        entry.input.value = formatField(entry.type, values?.[entry.name]);
        entry.stored = entry.input.value;
      }
    }
  }
}

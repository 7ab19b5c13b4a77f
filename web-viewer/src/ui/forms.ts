import { messageOf } from "../api/client";
import { type Child, element } from "./dom";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

let lastId = 0;

export function uniqueId(): string {
  return `id-${++lastId}`;
}

/** A control under its label, with a hint that screen readers read after the label. */
export function field(label: string, control: Control, hint?: string): HTMLElement {
  control.id = uniqueId();
  const row = element("div", { class: "field" }, element("label", { for: control.id }, label), control);
  if (hint) {
    const note = element("small", { id: uniqueId(), class: "muted" }, hint);
    control.setAttribute("aria-describedby", note.id);
    row.append(note);
  }
  return row;
}

/** An input for names and code, which a phone's keyboard must not correct. */
export function verbatimInput(attributes: Record<string, string> = {}): HTMLInputElement {
  return element("input", { autocomplete: "off", autocapitalize: "off", spellcheck: "false", ...attributes });
}

export function choice(options: Record<string, string>, chosen: string): HTMLSelectElement {
  const select = element("select");
  select.append(...Object.entries(options).map(([value, text]) => element("option", { value }, text)));
  select.value = chosen;
  return select;
}

export function checkbox(checked: boolean, ...label: Child[]): { box: HTMLInputElement; row: HTMLElement } {
  const box = element("input", { type: "checkbox" });
  box.checked = checked;
  return { box, row: element("label", { class: "check" }, box, element("span", {}, ...label)) };
}

export function submitButton(text: string, look = "primary"): HTMLButtonElement {
  return element("button", { type: "submit", class: look }, text);
}

/** Runs one submission at a time, and shows why it failed. The button is not disabled, as it would lose the focus. */
export function onSubmit(form: HTMLFormElement, problem: HTMLElement, action: () => Promise<void>): void {
  let busy = false;
  const setBusy = (value: boolean) => {
    busy = value;
    form.querySelector("[type=submit]")?.setAttribute("aria-disabled", `${value}`);
  };
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (busy) {
      return;
    }
    setBusy(true);
    problem.replaceChildren();
    try {
      await action();
    } catch (error) {
      problem.replaceChildren(messageOf(error));
      problem.scrollIntoView({ block: "nearest" });
    }
    setBusy(false);
  });
}

import { button, element, setText } from "../ui/dom";

/** Shows one of some `curl` calls, and copies it. */
export class CallBox {
  readonly root: HTMLElement;
  private readonly text = element("pre");
  private readonly status = element("span", { role: "status", class: "muted" });
  private readonly choices: HTMLButtonElement[];
  private calls: string[] = [];
  private chosen = 0;

  constructor(names: string[]) {
    this.choices = names.map((name, index) =>
      button(name, () => {
        this.chosen = index;
        this.show(this.calls);
      }),
    );
    const copy = button("Copy", () => this.copy(), { "aria-label": "Copy the curl call" });
    const actions = element("div", { class: "actions" }, ...(names.length > 1 ? this.choices : []), this.status, copy);
    this.root = element("div", { class: "call" }, element("h3", {}, "API call"), this.text, actions);
  }

  show(calls: string[]): void {
    this.calls = calls;
    if (this.text.textContent !== calls[this.chosen]) {
      this.text.textContent = calls[this.chosen];
      this.status.replaceChildren();
    }
    this.choices.forEach((choice, index) => {
      choice.setAttribute("aria-pressed", `${index === this.chosen}`);
    });
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.calls[this.chosen]);
      setText(this.status, "Copied");
    } catch {
      // A page that came over plain HTTP has no clipboard interface.
      getSelection()?.selectAllChildren(this.text);
      setText(this.status, document.execCommand("copy") ? "Copied" : "Selected");
    }
  }
}

export type Child = Node | string;

/** Makes an element. Strings become text nodes, so nothing that a user or a pack named is ever read as markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

export function link(href: string, text: string): HTMLAnchorElement {
  return element("a", { href, class: "button" }, text);
}

export function button(text: string, onClick: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const node = element("button", { type: "button", ...attributes }, text);
  node.addEventListener("click", onClick);
  return node;
}

export function facts(rows: [name: string, value: Child][]): HTMLDListElement {
  return element("dl", {}, ...rows.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]));
}

/** A line for a refusal. It is in the page while empty, so that screen readers announce what it gets. */
export function problemLine(): HTMLElement {
  return element("p", { role: "alert", class: "problem" });
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Leaves equal text alone, so that a selection survives and screen readers do not repeat it. */
export function setText(node: HTMLElement, text: string): void {
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

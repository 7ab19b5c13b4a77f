import { type Child, element } from "./dom";
import logo from "./logo.svg";

export function logoImage(): HTMLImageElement {
  return element("img", { src: logo, alt: "", width: "26", height: "26" });
}

interface PageExtras {
  /** Stands in the site's header. */
  account?: Child[];
  /** Stands beside the heading. */
  actions?: Child[];
}

/** Shows a page with the site's header, and moves the focus to its heading. */
export function showPage(
  root: HTMLElement,
  title: string,
  content: Child[],
  { account = [], actions = [] }: PageExtras = {},
): void {
  const heading = element("h1", { tabindex: "-1" }, title);
  document.title = `${title} · Voxelyard`;
  root.replaceChildren(
    element(
      "header",
      { class: "site" },
      element("a", { href: "#/", class: "brand" }, logoImage(), "Voxelyard"),
      element("nav", { "aria-label": "Account" }, ...account),
    ),
    element(
      "main",
      { class: "page" },
      element("div", { class: "heading" }, heading, element("div", { class: "actions" }, ...actions)),
      ...content,
    ),
  );
  heading.focus();
}

export function showMessage(root: HTMLElement, title: string, text: string, ...actions: Child[]): void {
  showPage(root, title, [element("p", { role: "alert" }, text), element("p", { class: "actions" }, ...actions)]);
}

import type { Layout, LayoutElement } from "../api/items";
import type { Catalog } from "../items/catalog";
import { element } from "../ui/dom";

const TEXT_PIXELS = 14;

/** Draws a pack's layout at its own size, or smaller where the window is narrow. */
export function drawLayout(layout: Layout, catalog: Catalog, slotAt: (index: number) => HTMLElement): HTMLElement {
  const [width, height] = [Math.max(1, layout.width), Math.max(1, layout.height)];
  const root = element("div", { class: "layout" });
  root.style.width = `${width}px`;
  root.style.aspectRatio = `${width} / ${height}`;
  for (const part of layout.elements) {
    const node = nodeOf(part, catalog, slotAt);
    node.style.left = `${(100 * part.x) / width}%`;
    node.style.top = `${(100 * part.y) / height}%`;
    node.style.width = `${(100 * part.width) / width}%`;
    node.style.height = `${(100 * part.height) / height}%`;
    node.style.fontSize = `${(100 * TEXT_PIXELS) / width}cqw`;
    root.append(node);
  }
  return root;
}

/** Shows a share of each gauge in a drawn layout. */
export function fillGauges(root: HTMLElement, shares: number[]): void {
  root.querySelectorAll<HTMLElement>("[data-fills]").forEach((gauge, index) => {
    const hidden = `${100 * (1 - (shares[index] ?? 0))}%`;
    gauge.style.clipPath = gauge.dataset.fills === "up" ? `inset(${hidden} 0 0 0)` : `inset(0 ${hidden} 0 0)`;
  });
}

function nodeOf(part: LayoutElement, catalog: Catalog, slotAt: (index: number) => HTMLElement): HTMLElement {
  switch (part.type) {
    case "slot":
      return slotAt(part.index);
    case "image":
      return element("img", { src: catalog.imageUrl(part.image), alt: "" });
    case "gauge":
      return element("img", { src: catalog.imageUrl(part.image), alt: "", "data-fills": part.fills });
    case "button":
      return element("span", { class: "idle-button", title: "The scripts of layouts are not run" }, part.text);
    case "label": {
      const label = element("span", {}, part.text);
      label.style.color = part.color;
      label.style.textAlign = part.align;
      return label;
    }
    default: {
      const box = element("div");
      box.style.backgroundColor = part.color;
      return box;
    }
  }
}

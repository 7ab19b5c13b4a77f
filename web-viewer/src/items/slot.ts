import type { Slot } from "../api/items";
import { element } from "../ui/dom";
import type { Catalog } from "./catalog";
import "./slot.css";

/** A stack in words. Its own caption wins over its item's. */
export function describeStack(slot: Slot, catalog: Catalog): string {
  if (slot.count === 0) {
    return "empty";
  }
  const caption = typeof slot.data?.caption === "string" ? slot.data.caption : catalog.captionOf(slot.item);
  return slot.count === 1 ? caption : `${caption} × ${slot.count}`;
}

/** Shows a stack in a node, which keeps its place and its focus. `place` names it for screen readers. */
export function showSlot(node: HTMLElement, place: string, slot: Slot, catalog: Catalog): void {
  const text = describeStack(slot, catalog);
  node.setAttribute("aria-label", `${place}: ${text}`);
  node.classList.toggle("filled", slot.count > 0);
  node.title = slot.count > 0 ? text : "";
  node.replaceChildren(
    slot.count > 0 ? catalog.itemIcon(slot.item) : "",
    slot.count > 1 ? element("span", { class: "count" }, `${slot.count}`) : "",
  );
}

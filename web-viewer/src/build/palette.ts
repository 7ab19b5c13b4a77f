import type { ItemType } from "../api/items";
import type { Catalog } from "../items/catalog";
import type { Drawer, Workspace } from "../tools/workspace";
import { useArrowKeys } from "../ui/arrow-keys";
import { button, counted, element, setText } from "../ui/dom";
import { verbatimInput } from "../ui/forms";

/** Icons are drawn on the page's thread, so a large world's are drawn this many at a time. */
const BATCH = 96;

/** Opens a searchable list of the world's items. Enter takes the first match and goes back to the world. */
export function openPalette(space: Workspace, catalog: Catalog, take: (item: ItemType) => void): Drawer {
  const drawer = space.openDrawer("Palette", "palette");
  const search = verbatimInput({ type: "search", placeholder: "Search", "aria-label": "Search the palette" });
  const status = element("p", { role: "status", class: "muted" });
  const grid = element("div", { class: "choices" });
  const resetArrowKeys = useArrowKeys(grid);
  let matches: ItemType[] = [];

  const choiceOf = (item: ItemType) => {
    const choice = button("", () => take(item), { title: [item.name, item.description].join("\n").trim() });
    const icon = element("span", { class: "slot" }, catalog.itemIcon(item.name));
    choice.append(icon, element("span", { class: "name" }, catalog.captionOf(item.name)));
    return choice;
  };
  const showBatch = () => {
    const choices = matches.slice(grid.childElementCount, grid.childElementCount + BATCH).map(choiceOf);
    grid.append(...choices);
    more.hidden = grid.childElementCount === matches.length;
    resetArrowKeys();
    return choices;
  };
  const more = button("Show more", () => showBatch()[0]?.focus());
  const filter = () => {
    matches = searchItems([...catalog.items.values()], search.value);
    setText(status, matches.length > 0 ? counted(matches.length, "item") : "No item has that name.");
    grid.replaceChildren();
    showBatch();
  };

  search.addEventListener("input", filter);
  search.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && matches.length > 0) {
      take(matches[0]);
      drawer.close();
    } else if (key === "ArrowDown") {
      grid.querySelector("button")?.focus();
    }
  });
  filter();
  drawer.show(element("div", { class: "search" }, search, status), grid, more);
  // On a phone, the focus in a field would bring up the keyboard over the list.
  (matchMedia("(pointer: coarse)").matches ? drawer.heading : search).focus();
  return drawer;
}

/** The items whose caption or name has every word. Captions that are the query come first, and `core` last. */
function searchItems(items: ItemType[], query: string): ItemType[] {
  const wanted = query.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const rank = ({ caption, pack }: ItemType) => (caption.toLowerCase() === wanted ? 0 : pack === "core" ? 2 : 1);
  return items
    .filter(({ caption, name }) => {
      const text = `${caption} ${name.replace(/\.item$/, "")}`.toLowerCase();
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b));
}

import type { HistoryItem } from "../api/history";
import { type Child, counted, element } from "../ui/dom";
import "./history.css";

/** The time of day, and for another day the date too. */
export function timeOf({ time }: HistoryItem): string {
  const date = new Date(time);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, today ? { timeStyle: "medium" } : { dateStyle: "short", timeStyle: "short" });
}

/** Who made a change set, and when. */
export function changeRow(item: HistoryItem, what: string, ...actions: Child[]): HTMLElement {
  const when = element("time", { datetime: item.time }, timeOf(item));
  const details = element("small", { class: "muted" }, when, ` · revision ${item.revision}`);
  return element("li", {}, element("div", {}, element("b", {}, item.actor), ` ${what}`, details), ...actions);
}

export function cellCount({ changed }: HistoryItem): string {
  return counted(changed, "cell");
}

import { getJson, messageOf, type Page, worldPath } from "../api/client";
import type { LogEntry } from "../api/types";
import { element, problemLine, setText } from "../ui/dom";
import { choice, field } from "../ui/forms";

const POLL_MS = 2000;
const LEVELS = { info: "Everything", warning: "Warnings and errors", error: "Errors" };

/** The script log, newest first, kept current until the signal aborts. */
export function scriptLog(world: string, signal: AbortSignal): HTMLElement[] {
  const level = choice(LEVELS, "info");
  const problem = problemLine();
  const list = element("div", { class: "lines", role: "group", "aria-label": "Log entries", tabindex: "0" });
  let rows = new Map<string, HTMLElement>();

  const refresh = async () => {
    const wanted = level.value;
    const { items } = await getJson<Page<LogEntry>>(`${worldPath(world)}/log?level=${wanted}&limit=1000`, signal);
    problem.replaceChildren();
    const keys = items.map(({ id, count }) => `${id}×${count}`);
    // Rows that stay are kept, and with them an opened traceback.
    if (wanted === level.value && (keys.join() !== [...rows.keys()].join() || !list.hasChildNodes())) {
      rows = new Map(items.map((entry, index) => [keys[index], rows.get(keys[index]) ?? row(entry)]));
      const nothing = element("p", { class: "muted" }, "Nothing has been logged.");
      list.replaceChildren(...(rows.size > 0 ? rows.values() : [nothing]));
    }
  };
  const update = () => refresh().catch((error: unknown) => setText(problem, messageOf(error)));
  const poll = async () => {
    if (!signal.aborted) {
      await (document.hidden ? undefined : update());
      setTimeout(poll, POLL_MS);
    }
  };
  level.addEventListener("change", update);
  poll();
  return [field("Show", level), problem, list];
}

function row({ time, level, pack, file, line, message, traceback, count }: LogEntry): HTMLElement {
  const place = [file ?? pack, line].filter((part) => part !== null).join(":");
  const notes = [new Date(time).toLocaleTimeString(), level, place, count > 1 && `${count} times`];
  return element(
    "div",
    {},
    element("small", { class: "muted" }, notes.filter(Boolean).join(" · ")),
    element("pre", { class: level }, message),
    tracebackOf(traceback),
  );
}

export function tracebackOf(text: string | null | undefined): HTMLElement | string {
  return text ? element("details", {}, element("summary", {}, "Traceback"), element("pre", {}, text)) : "";
}

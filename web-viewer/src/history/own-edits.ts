import { ApiError } from "../api/client";
import type { RolledBack } from "../api/history";
import type { Workspace } from "../tools/workspace";
import { counted } from "../ui/dom";

/** Undoes and redoes the edits that this page has made, with Ctrl+Z and Ctrl+Y. Both are rollbacks of one revision. */
export function watchOwnEdits(space: Workspace): void {
  const { view, signal } = space;
  const done: number[] = [];
  const undone: number[] = [];
  let queue = Promise.resolve();

  const step = async (from: number[], to: number[], verb: "undo" | "redo") => {
    const revision = from.pop();
    if (revision === undefined) {
      return space.tell(`There is nothing to ${verb}.`);
    }
    const result = await view.call<RolledBack>("history.rollback", { revision }).catch((error: unknown) => {
      if (error instanceof ApiError && error.passing) {
        from.push(revision);
      }
      throw error;
    });
    if (result.changed > 0) {
      to.push(result.revision);
    }
    const restored =
      result.changed === 0
        ? "Nothing was restored."
        : `${verb === "undo" ? "Undid" : "Redid"} a change of ${counted(result.changed, "cell")}.`;
    space.tell(`${restored} ${describeSkipped(result)}`.trim());
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const key = event.key.toLowerCase();
    const typing = event.target instanceof Element && event.target.matches("input:not([type=range]), textarea");
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === "z" || key === "y") && !typing) {
      event.preventDefault();
      const undoing = key === "z" && !event.shiftKey;
      const next = queue.then(() => (undoing ? step(done, undone, "undo") : step(undone, done, "redo")));
      space.attempt(next);
      queue = next.catch(() => {});
    }
  };

  view.events.on("edited", ({ revision }) => {
    done.push(revision);
    undone.length = 0;
  });
  space.canvas.addEventListener("keydown", onKeyDown, { signal });
  space.root.addEventListener("keydown", onKeyDown, { signal });
}

export function describeSkipped({ skipped }: RolledBack): string {
  return skipped === 0 ? "" : `Left alone, because of later changes: ${counted(skipped, "cell")}.`;
}

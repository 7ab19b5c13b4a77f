import { messageOf } from "../api/client";
import type { HistoryItem, RolledBack } from "../api/history";
import { button, counted, element, problemLine } from "../ui/dom";
import { choice, field, onSubmit, submitButton } from "../ui/forms";
import type { WorldHandle } from "../view/world-handle";
import type { Box } from "../world/box";
import { describeSkipped } from "./own-edits";

const EXTENTS = { one: "Only this change", since: "This and all listed after it" };

/**
 * A form that says what a rollback would do, outlines where, and does it.
 *
 * @param filter what the list was made with
 * @param closed is given what was rolled back, or null
 */
export function rollbackPreview(
  view: WorldHandle,
  { revision }: HistoryItem,
  filter: object,
  closed: (result: RolledBack | null) => void,
): HTMLFormElement {
  const extent = choice(EXTENTS, "one");
  const outcome = element("p", { role: "status" });
  const problem = problemLine();
  const request = () => (extent.value === "one" ? { revision } : { ...filter, since: revision - 1 });
  const form = element(
    "form",
    { class: "rollback" },
    field(`Roll back revision ${revision}`, extent),
    outcome,
    problem,
    element(
      "div",
      { class: "actions" },
      submitButton("Roll back"),
      button("Cancel", () => closed(null)),
    ),
  );

  const preview = async () => {
    const asked = extent.value;
    outcome.replaceChildren("Working it out…");
    problem.replaceChildren();
    try {
      const result = await view.call<RolledBack>("history.rollback", { ...request(), dryRun: true });
      if (form.isConnected && extent.value === asked) {
        outcome.replaceChildren(describe(result));
        view.select(result.from && result.to && { box: [...result.from, ...result.to.map((part) => part + 1)] as Box });
      }
    } catch (error) {
      outcome.replaceChildren();
      problem.replaceChildren(messageOf(error));
    }
  };
  extent.addEventListener("change", preview);
  onSubmit(form, problem, async () => closed(await view.call<RolledBack>("history.rollback", request())));
  preview();
  return form;
}

function describe(result: RolledBack): string {
  const { changed, changeSets, inventories } = result;
  const sentences = [
    `This restores ${counted(changed, "cell")}, from ${counted(changeSets, "change")}.`,
    describeSkipped(result),
    inventories > 0 && `It resets the items of ${counted(inventories, "block")}; players keep what they hold.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

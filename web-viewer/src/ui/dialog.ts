import { button, type Child, element } from "./dom";
import { uniqueId } from "./forms";

/**
 * Shows a modal dialog until it is closed or the signal aborts. The browser keeps the focus inside, closes it on
 * Escape, and then puts the focus back.
 */
export function openDialog(title: string, content: Child[], signal: AbortSignal, look = ""): HTMLDialogElement {
  const heading = element("h2", { id: uniqueId() }, title);
  const close = () => dialog.close();
  const dialog = element(
    "dialog",
    { class: look, "aria-labelledby": heading.id },
    element("div", { class: "caption" }, heading, closeButton(close)),
    ...content,
  );
  signal.addEventListener("abort", close);
  dialog.addEventListener("close", () => {
    signal.removeEventListener("abort", close);
    dialog.remove();
  });
  document.body.append(dialog);
  if (signal.aborted) {
    dialog.remove();
  } else {
    dialog.showModal();
  }
  return dialog;
}

export function closeButton(close: () => void): HTMLButtonElement {
  return button("×", close, { class: "close", "aria-label": "Close" });
}

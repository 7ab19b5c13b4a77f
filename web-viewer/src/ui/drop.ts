/** Takes a file that is dropped anywhere on the page, and shows a hint while one is dragged over it. */
export function watchDrops(hint: string, take: (file: File) => void, signal: AbortSignal): void {
  const { dataset } = document.body;
  const clear = () => delete dataset.drop;
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
  const onDrag = (event: DragEvent) => {
    if (hasFiles(event)) {
      event.preventDefault();
      dataset.drop = hint;
    }
  };
  const onDrop = (event: DragEvent) => {
    const file = event.dataTransfer?.files[0];
    clear();
    if (file) {
      event.preventDefault();
      take(file);
    }
  };
  window.addEventListener("dragover", onDrag, { signal });
  window.addEventListener("dragleave", ({ relatedTarget }) => relatedTarget === null && clear(), { signal });
  window.addEventListener("drop", onDrop, { signal });
  signal.addEventListener("abort", clear);
}

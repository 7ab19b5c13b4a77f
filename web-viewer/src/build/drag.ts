/** A pointer that has travelled this many pixels is dragging. */
const SLACK = 8;

/** Lets a mouse or a finger drag a filled slot onto another slot in the container. */
export function watchDrags(container: HTMLElement, drop: (from: HTMLElement, to: HTMLElement) => void): void {
  const slotOf = (node: EventTarget | null) => (node instanceof Element ? node.closest<HTMLElement>(".slot") : null);
  container.addEventListener("pointerdown", (start) => {
    const source = slotOf(start.target);
    if (!source?.classList.contains("filled") || start.button !== 0 || !start.isPrimary) {
      return;
    }
    const dragging = new AbortController();
    const { signal } = dragging;
    let ghost: HTMLElement | undefined;
    const follow = ({ clientX, clientY, pointerId }: PointerEvent) => {
      if (!ghost && Math.hypot(clientX - start.clientX, clientY - start.clientY) > SLACK) {
        ghost = document.createElement("div");
        ghost.className = "slot ghost";
        ghost.append(...source.cloneNode(true).childNodes);
        container.append(ghost);
        // The click that ends a drag then goes to the container, and to no slot.
        container.setPointerCapture(pointerId);
      }
      ghost?.style.setProperty("translate", `${clientX}px ${clientY}px`);
    };
    const finish = ({ type, clientX, clientY }: PointerEvent) => {
      dragging.abort();
      ghost?.remove();
      const target = slotOf(document.elementFromPoint(clientX, clientY));
      if (ghost && type === "pointerup" && target && target !== source) {
        drop(source, target);
      }
    };
    window.addEventListener("pointermove", follow, { signal });
    window.addEventListener("pointerup", finish, { signal });
    window.addEventListener("pointercancel", finish, { signal });
  });
}

const DIRECTIONS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * Makes the buttons in a container one stop of the Tab key, with the arrow keys moving between them as they lie on the
 * screen. Gives the function to call after the buttons were replaced.
 */
export function useArrowKeys(container: HTMLElement): () => void {
  const buttons = () => [...container.querySelectorAll("button")];
  const makeStop = (stop: EventTarget | null) => {
    for (const button of buttons()) {
      button.tabIndex = button === stop ? 0 : -1;
    }
  };
  container.addEventListener("focusin", ({ target }) => target instanceof HTMLButtonElement && makeStop(target));
  container.addEventListener("keydown", (event) => {
    const direction = DIRECTIONS[event.key];
    if (direction && event.target instanceof HTMLButtonElement) {
      event.preventDefault();
      neighbour(event.target, buttons(), direction)?.focus();
    }
  });
  const reset = () => makeStop(buttons()[0]);
  reset();
  return reset;
}

/** The nearest button that way, with those in line preferred. */
function neighbour(from: HTMLElement, all: HTMLElement[], [across, down]: number[]): HTMLElement | undefined {
  const start = from.getBoundingClientRect();
  return all
    .map((button) => {
      const { x, y } = button.getBoundingClientRect();
      const ahead = (x - start.x) * across + (y - start.y) * down;
      const aside = Math.abs((x - start.x) * down + (y - start.y) * across);
      return { button, ahead, cost: ahead + 4 * aside };
    })
    .filter(({ ahead }) => ahead > 2)
    .sort((a, b) => a.cost - b.cost)[0]?.button;
}

export type Gesture = "primary" | "secondary" | "middle" | "long-press";

const BUTTONS: Gesture[] = ["primary", "middle", "secondary"];
const LONG_PRESS_MS = 500;
/** A pointer that has travelled this many pixels is dragging. A finger is less steady than a mouse. */
const MOUSE_SLACK = 4;
const TOUCH_SLACK = 10;

/** Tells clicks, taps and long presses on an element from drags and pinches. */
export function watchGestures(
  element: HTMLElement,
  onGesture: (gesture: Gesture, event: PointerEvent) => void,
  signal: AbortSignal,
): void {
  let press: PointerEvent | undefined;
  let timer = 0;
  const cancel = () => {
    press = undefined;
    clearTimeout(timer);
  };
  const finish = (gesture: Gesture | undefined) => {
    const event = press;
    cancel();
    if (event && gesture) {
      onGesture(gesture, event);
    }
  };
  const onDown = (event: PointerEvent) => {
    const secondFinger = press !== undefined || !event.isPrimary;
    cancel();
    press = secondFinger ? undefined : event;
    if (document.pointerLockElement === element) {
      finish(BUTTONS[event.button]);
    } else if (event.pointerType !== "mouse") {
      timer = window.setTimeout(() => finish("long-press"), LONG_PRESS_MS);
    }
  };
  const onMove = ({ clientX, clientY, pointerType }: PointerEvent) => {
    const slack = pointerType === "mouse" ? MOUSE_SLACK : TOUCH_SLACK;
    if (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > slack) {
      cancel();
    }
  };
  element.addEventListener("pointerdown", onDown, { signal });
  element.addEventListener("pointermove", onMove, { signal });
  element.addEventListener("pointerup", (event) => finish(BUTTONS[event.button]), { signal });
  element.addEventListener("pointercancel", cancel, { signal });
  signal.addEventListener("abort", cancel);
}

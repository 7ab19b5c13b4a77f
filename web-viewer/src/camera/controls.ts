import type { Intent } from "../walk/walker";
import { spreadOf } from "./lens";
import { approach, isAloft, move, type Pose, turn } from "./pose";

const RADIANS_PER_PIXEL = 0.005;
const RADIANS_PER_LOCKED_PIXEL = 0.0024;
const RADIANS_PER_SECOND = 1.6;
const FLIGHT_CELLS_PER_SECOND = 18;
const SHIFT_BOOST = 4;

/** By physical key, so that they lie alike on every keyboard layout. */
const KEYS = {
  right: ["KeyD"],
  left: ["KeyA"],
  up: ["KeyE", "Space"],
  down: ["KeyQ", "KeyC"],
  ahead: ["KeyW"],
  back: ["KeyS"],
  turnLeft: ["ArrowLeft"],
  turnRight: ["ArrowRight"],
  turnUp: ["ArrowUp"],
  turnDown: ["ArrowDown"],
  closer: ["Equal", "NumpadAdd", "PageUp"],
  further: ["Minus", "NumpadSubtract", "PageDown"],
};
const ALL_KEYS = new Set(Object.values(KEYS).flat());

/** Turns the mouse, keyboard and touches on an element into changes of the camera's pose. */
export class Controls {
  private readonly held = new Set<string>();
  /** Keys that went down since the last frame, so that a tap between two frames still counts. */
  private readonly tapped = new Set<string>();
  private readonly pointers = new Map<number, { x: number; y: number }>();
  private boosted = false;
  private locking = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly change: (step: (pose: Pose) => Pose) => void,
    signal: AbortSignal,
  ) {
    const release = (event: PointerEvent) => this.pointers.delete(event.pointerId);
    element.addEventListener("pointerdown", (event) => this.onPointerDown(event), { signal });
    element.addEventListener("pointermove", (event) => this.onPointerMove(event), { signal });
    element.addEventListener("pointerup", release, { signal });
    element.addEventListener("pointercancel", release, { signal });
    element.addEventListener("wheel", (event) => this.onWheel(event), { signal, passive: false });
    element.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
    element.addEventListener("keydown", (event) => this.onKey(event), { signal });
    element.addEventListener("keyup", (event) => this.onKey(event), { signal });
    element.addEventListener("blur", () => this.held.clear(), { signal });
  }

  /** Whether a click captures the mouse, which then turns the camera with no button held. */
  setLocking(locking: boolean): void {
    this.locking = locking;
    if (!locking && this.locked) {
      document.exitPointerLock();
    }
  }

  /** Captures the mouse if this click is to do that, and says whether it was. */
  capture({ pointerType, button }: PointerEvent): boolean {
    const captures = this.locking && !this.locked && pointerType === "mouse" && button === 0;
    if (captures) {
      // A browser refuses for a moment after Escape. Dragging still turns the camera.
      this.element.requestPointerLock()?.catch(() => {});
    }
    return captures;
  }

  /** Applies the keys that are down, for a frame of this many seconds, and gives what they ask of a walker. */
  advance(seconds: number): Intent {
    const down = new Set([...this.held, ...this.tapped]);
    this.tapped.clear();
    const isDown = (keys: string[]) => Number(keys.some((key) => down.has(key)));
    const axis = (more: string[], less: string[]) => isDown(more) - isDown(less);
    const [right, up, ahead] = [axis(KEYS.right, KEYS.left), axis(KEYS.up, KEYS.down), axis(KEYS.ahead, KEYS.back)];
    const [turnLeft, turnUp] = [axis(KEYS.turnLeft, KEYS.turnRight), axis(KEYS.turnUp, KEYS.turnDown)];
    const closer = 3 * seconds * axis(KEYS.closer, KEYS.further);
    if (down.size > 0) {
      this.change((pose) => {
        const pace = isAloft(pose.mode) ? Math.max(8, pose.distance) : FLIGHT_CELLS_PER_SECOND;
        const cells = seconds * pace * (this.boosted ? SHIFT_BOOST : 1);
        if (pose.mode === "map") {
          return move(
            approach(pose, closer - 3 * seconds * up),
            cells * (right - turnLeft),
            0,
            cells * (ahead + turnUp),
          );
        }
        const turned = turn(pose, RADIANS_PER_SECOND * seconds * turnLeft, RADIANS_PER_SECOND * seconds * turnUp);
        return move(approach(turned, closer), cells * right, cells * up, cells * ahead);
      });
    }
    return { right, up, ahead, fast: this.boosted };
  }

  private get locked(): boolean {
    return document.pointerLockElement === this.element;
  }

  private onKey(event: KeyboardEvent): void {
    this.boosted = event.shiftKey;
    if (event.type === "keyup") {
      this.held.delete(event.code);
    } else if (event.ctrlKey || event.metaKey || event.altKey) {
      // These belong to the browser, and macOS sends no keyup while Command is down.
      this.held.clear();
    } else if (ALL_KEYS.has(event.code)) {
      event.preventDefault();
      this.held.add(event.code);
      this.tapped.add(event.code);
      this.change((pose) => pose);
    }
  }

  private onPointerDown(event: PointerEvent): void {
    if (this.locked) {
      return;
    }
    this.element.setPointerCapture(event.pointerId);
    this.element.focus();
    this.pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  }

  private onPointerMove(event: PointerEvent): void {
    if (this.locked) {
      this.change((pose) =>
        turn(pose, -event.movementX * RADIANS_PER_LOCKED_PIXEL, -event.movementY * RADIANS_PER_LOCKED_PIXEL),
      );
      return;
    }
    const before = this.pointers.get(event.pointerId);
    if (!before) {
      return;
    }
    const after = { x: event.clientX, y: event.clientY };
    this.pointers.set(event.pointerId, after);
    const dx = after.x - before.x;
    const dy = after.y - before.y;
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const spreadAt = ({ x, y }: typeof other) => Math.max(1, Math.hypot(x - other.x, y - other.y));
      const pinch = 2.5 * Math.log(spreadAt(after) / spreadAt(before));
      this.change((pose) => approach(this.pan(pose, dx / 2, dy / 2), pinch));
    } else {
      const pans = ({ mode }: Pose) => mode === "map" || (mode !== "walk" && (event.shiftKey || event.buttons > 1));
      this.change((pose) =>
        pans(pose) ? this.pan(pose, dx, dy) : turn(pose, -dx * RADIANS_PER_PIXEL, -dy * RADIANS_PER_PIXEL),
      );
    }
  }

  /** Drags the land along with the pointer. */
  private pan(pose: Pose, dx: number, dy: number): Pose {
    const { clientWidth, clientHeight } = this.element;
    const cells =
      (2 * spreadOf(pose, clientWidth / clientHeight) * (isAloft(pose.mode) ? pose.distance : 20)) / clientHeight;
    return isAloft(pose.mode)
      ? move(pose, -dx * cells, 0, (dy * cells) / Math.max(0.4, Math.abs(Math.sin(pose.pitch))))
      : move(pose, -dx * cells, dy * cells, 0);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 32;
    this.change((pose) => approach(pose, -pixels / 300));
  }
}

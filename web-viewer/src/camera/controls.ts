import { approach, move, type Pose, turn } from "./pose";

const RADIANS_PER_PIXEL = 0.005;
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

  /** Applies the keys that are down, for a frame of this many seconds. */
  advance(seconds: number): void {
    const down = new Set([...this.held, ...this.tapped]);
    this.tapped.clear();
    if (down.size === 0) {
      return;
    }
    const isDown = (keys: string[]) => Number(keys.some((key) => down.has(key)));
    const axis = (more: string[], less: string[]) => (isDown(more) - isDown(less)) * seconds;
    this.change((pose) => {
      const pace = pose.mode === "orbit" ? Math.max(8, pose.distance) : FLIGHT_CELLS_PER_SECOND;
      const speed = pace * (this.boosted ? SHIFT_BOOST : 1);
      const turned = turn(
        pose,
        RADIANS_PER_SECOND * axis(KEYS.turnLeft, KEYS.turnRight),
        RADIANS_PER_SECOND * axis(KEYS.turnUp, KEYS.turnDown),
      );
      return move(
        approach(turned, 3 * axis(KEYS.closer, KEYS.further)),
        speed * axis(KEYS.right, KEYS.left),
        speed * axis(KEYS.up, KEYS.down),
        speed * axis(KEYS.ahead, KEYS.back),
      );
    });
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
    this.element.setPointerCapture(event.pointerId);
    this.element.focus();
    this.pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  }

  private onPointerMove(event: PointerEvent): void {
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
    } else if (event.shiftKey || event.buttons > 1) {
      this.change((pose) => this.pan(pose, dx, dy));
    } else {
      this.change((pose) => turn(pose, -dx * RADIANS_PER_PIXEL, -dy * RADIANS_PER_PIXEL));
    }
  }

  /** Drags the land along with the pointer. */
  private pan(pose: Pose, dx: number, dy: number): Pose {
    const cells = (pose.mode === "orbit" ? pose.distance : 24) / this.element.clientHeight;
    return pose.mode === "orbit"
      ? move(pose, -dx * cells, 0, (dy * cells) / Math.max(0.4, Math.abs(Math.sin(pose.pitch))))
      : move(pose, -dx * cells, dy * cells, 0);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 32;
    this.change((pose) => approach(pose, -pixels / 300));
  }
}

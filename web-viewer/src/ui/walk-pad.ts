import { clamp } from "../world/space";
import { element } from "./dom";
import "./walk-pad.css";

/** A stick and a jump button, for walking by touch. Only touch screens show them. */
export class WalkPad {
  right = 0;
  ahead = 0;
  private jumpHeld = false;
  /** So that a tap between two frames still counts. */
  private jumpTapped = false;
  private readonly knob = element("span");
  private readonly stick = element("div", { class: "stick", "aria-hidden": "true" }, this.knob);
  private readonly jump = element("button", { type: "button", class: "jump" }, "Jump");
  readonly root = element("div", { class: "walk-pad", hidden: "" }, this.stick, this.jump);

  constructor(changed: () => void) {
    const { stick, jump } = this;
    const tilt = (right: number, ahead: number) => {
      [this.right, this.ahead] = [right, ahead];
      this.knob.style.translate = `${60 * right}% ${-60 * ahead}%`;
      changed();
    };
    stick.onpointermove = ({ pointerId, clientX, clientY }) => {
      const { left, top, width } = stick.getBoundingClientRect();
      const axis = (offset: number) => clamp((3 * offset) / width - 1.5, -1, 1);
      if (stick.hasPointerCapture(pointerId)) {
        tilt(axis(clientX - left), -axis(clientY - top));
      }
    };
    stick.onpointerdown = (event) => {
      stick.setPointerCapture(event.pointerId);
      stick.onpointermove?.(event);
    };
    stick.onpointerup = stick.onpointercancel = () => tilt(0, 0);
    jump.onpointerdown = () => {
      this.jumpHeld = this.jumpTapped = true;
      changed();
    };
    jump.onpointerup =
      jump.onpointercancel =
      jump.onpointerleave =
        () => {
          this.jumpHeld = false;
        };
    this.root.oncontextmenu = (event) => event.preventDefault();
  }

  takeJump(): boolean {
    const jumping = this.jumpHeld || this.jumpTapped;
    this.jumpTapped = false;
    return jumping;
  }
}

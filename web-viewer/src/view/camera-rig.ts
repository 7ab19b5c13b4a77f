import { Controls } from "../camera/controls";
import { FIRST_VIEW_RADIUS, firstView } from "../camera/first-view";
import { type CameraMode, focusOf, inMode, orbiting, type Pose } from "../camera/pose";
import { WalkPad } from "../ui/walk-pad";
import { Driver, type Look } from "../walk/driver";
import { type Intent, type Surroundings, Walker } from "../walk/walker";
import type { Target } from "../world/pick";
import { along, clamp, type Vec3 } from "../world/space";
import type { LiveWorld } from "./live-world";

export interface RigListener {
  moved(): void;
  /** The next frame may move the camera. */
  wake(): void;
  joined(player: number | null): void;
  /** How far out an orbit or the map may go. */
  furthest(): number;
}

const DEGREES = 180 / Math.PI;

/** The camera in its four modes. In a walk it sits on a body, which for a builder is a player of the world. */
export class CameraRig {
  pose: Pose;
  private readonly controls: Controls;
  private readonly walker = new Walker();
  private readonly driver: Driver;
  private readonly pad = new WalkPad(() => this.listener.moved());
  /** Whether the camera is still ours to place, once the land around the spawn point is known. */
  private placing: boolean;
  /** Whether the walker has been stood on the ground. */
  private standing = false;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly spawn: Vec3,
    pose: Pose | null,
    private readonly live: LiveWorld,
    private readonly listener: RigListener,
    signal: AbortSignal,
  ) {
    this.placing = pose === null;
    this.pose = pose ?? firstView(spawn, () => false);
    this.controls = new Controls(canvas, (step) => this.steer(step(this.pose)), signal);
    this.driver = new Driver(live, this.walker, {
      joined: (id) => listener.joined(id),
      overruled: (look) => this.followWalker(look),
    });
    canvas.after(this.pad.root);
    this.showMode();
  }

  get playerId(): number | null {
    return this.driver.playerId;
  }

  /** Keeps the picture as far as the mode can. An orbit turns around `target`, and a walk from above starts there. */
  setMode(mode: CameraMode, target: Target | null): void {
    if (mode !== this.pose.mode) {
      this.leaveWalk();
      this.steer(inMode(this.pose, mode, target?.point));
      this.showMode();
      this.landChanged();
    }
  }

  /** A walk goes on from the spawn point; any other mode gives way to the first view. */
  goToSpawn(): void {
    const walking = this.pose.mode === "walk";
    this.standing = false;
    this.steer(
      walking ? { ...this.pose, eye: along(this.spawn, [0.5, 1.7, 0.5], 1) } : firstView(this.spawn, () => false),
    );
    this.placing = !walking;
    this.showMode();
    this.landChanged();
  }

  /** Does what has waited for the land. */
  landChanged(): void {
    const { live, pose } = this;
    if (this.placing && live.shapes && this.knowsSpawn()) {
      this.steer(firstView(this.spawn, (...pos) => live.modelAt(pos)?.cube !== undefined));
    }
    const around = this.surroundings();
    if (pose.mode === "walk" && around && !this.standing && this.knowsLand(pose.eye, 1)) {
      this.standing = true;
      this.walker.standAt(pose.eye, around);
      this.followWalker(undefined);
      this.driver.join();
    } else if (this.standing) {
      // The ground may have gone from under it, or a door may have opened.
      this.listener.wake();
    }
  }

  /** Whether a click is for capturing the mouse, and so is no pick. */
  capturesClick(event: PointerEvent): boolean {
    return this.controls.capture(event);
  }

  connected(): void {
    if (this.standing) {
      this.driver.join();
    }
  }

  disconnected(): void {
    this.driver.forget();
  }

  /** Moves on by a frame of this many seconds. */
  advance(seconds: number): void {
    const keys = this.controls.advance(seconds);
    const around = this.surroundings();
    // After a teleport, the body waits for the land to arrive under it.
    if (!this.standing || !around || !this.knowsLand(this.walker.pos, 0)) {
      return;
    }
    const { walker, pad, pose } = this;
    const intent: Intent = {
      right: clamp(keys.right + pad.right, -1, 1),
      ahead: clamp(keys.ahead + pad.ahead, -1, 1),
      up: pad.takeJump() ? 1 : keys.up,
      fast: keys.fast,
    };
    const rested = walker.resting;
    walker.advance(seconds, intent, pose.yaw, around);
    if (!rested || !walker.resting || pad.right !== 0 || pad.ahead !== 0) {
      this.followWalker(undefined);
    }
    const yaw = Math.atan2(Math.sin(pose.yaw), Math.cos(pose.yaw));
    this.driver.report([yaw * DEGREES, pose.pitch * DEGREES], intent.up < 0 && !walker.flight);
  }

  private steer(pose: Pose): void {
    const furthest = Math.max(this.listener.furthest(), this.pose.distance);
    this.placing = false;
    this.pose = pose.distance > furthest ? orbiting(focusOf(pose), pose.yaw, pose.pitch, furthest, pose.mode) : pose;
    this.listener.moved();
  }

  private followWalker(look: Look | undefined): void {
    if (this.standing) {
      const angles = look ? { yaw: look[0] / DEGREES, pitch: look[1] / DEGREES } : {};
      this.steer({ ...this.pose, ...angles, eye: this.walker.eye });
    }
  }

  private leaveWalk(): void {
    if (this.standing) {
      this.standing = false;
      this.driver.leave();
    }
  }

  private showMode(): void {
    this.pad.root.hidden = this.pose.mode !== "walk";
    this.controls.setLocking(this.pose.mode === "walk");
  }

  private knowsSpawn(): boolean {
    return this.knowsLand(this.spawn, FIRST_VIEW_RADIUS);
  }

  private knowsLand([x, , z]: Vec3, radius: number): boolean {
    const { held, total } = this.live.count({ cx: Math.floor(x / 16), cz: Math.floor(z / 16), radius });
    return held === total || this.live.complete;
  }

  private surroundings(): Surroundings | undefined {
    const { live } = this;
    const { shapes } = live;
    return (
      shapes && {
        obstacles: (cell) => shapes.obstacles(cell),
        isLiquid: (point) => live.bodyAt(point)?.liquid ?? live.modelAt(point)?.liquid ?? false,
        surfaceAt: (point) => live.bodyAt(point)?.surface,
      }
    );
  }
}

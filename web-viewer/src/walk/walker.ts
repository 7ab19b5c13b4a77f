import type { Surface } from "../assets/models";
import { type Box, boxAround } from "../world/box";
import { along, type Vec3 } from "../world/space";
import { freeMove, type Obstacles, overlapsAny, slide, slideOrStep } from "./sweep";

/** What the user wants of the body. Each axis runs from -1 to 1. */
export interface Intent {
  right: number;
  ahead: number;
  /** Up jumps or swims, and down sneaks. */
  up: number;
  fast: boolean;
}

export interface Surroundings {
  obstacles: Obstacles;
  isLiquid(point: Vec3): boolean;
  /** Undefined for the usual one. */
  surfaceAt(point: Vec3): Surface | undefined;
}

/** In cells and seconds, within what docs/players.md allows. */
const GRAVITY = 22.6;
const JUMP = 8;
const FASTEST_FALL = 60;
const PACE = { sneak: 1.6, swim: 2.8, walk: 4.6, fly: 12 };
const FAST = 1.7;
const STEP_HEIGHT = 0.5;
/** How quickly the velocity follows the wish, for each second. */
const GRIP = { ground: 16, air: 4, liquid: 5 };
const USUAL_FRICTION = 0.5;
const CLIMB = { up: 3, down: 2, reach: 0.1 };
/** A slower landing does not rebound, so that a bounce dies out. */
const SLOWEST_BOUNCE = 3;
const LONGEST_STEP = 1 / 60;
const EYE_SHARE = 0.7 / 1.8;
/** No world is taller. */
const TALLEST = 4096;

/** A body that walks, jumps, climbs and swims among the blocks. */
export class Walker {
  /** Its centre. */
  pos: Vec3 = [0, 0, 0];
  velocity: Vec3 = [0, 0, 0];
  size: Vec3 = [0.6, 1.8, 0.6];
  flight = false;
  noclip = false;
  grounded = false;
  private againstWall = false;
  private climbing = false;

  get eye(): Vec3 {
    return along(this.pos, [0, this.size[1], 0], EYE_SHARE);
  }

  get resting(): boolean {
    return (this.grounded || this.flight || this.climbing) && this.velocity.every((part) => part === 0);
  }

  private get box(): Box {
    return boxAround(this.pos, this.size);
  }

  /** Stands the body on the ground under an eye, or on top of what that eye is buried in. */
  standAt(eye: Vec3, { obstacles, isLiquid }: Surroundings): void {
    this.pos = along(eye, [0, this.size[1], 0], -EYE_SHARE);
    this.velocity = [0, 0, 0];
    // A link rounds the eye, which may leave the feet a hair's breadth in the ground.
    this.pos[1] += 0.02;
    for (let risen = 0; risen < TALLEST && overlapsAny(obstacles, this.box); risen++) {
      this.pos[1]++;
    }
    for (let fall = -1, fallen = 0; fall === -1 && fallen < TALLEST && !isLiquid(this.pos); fallen++) {
      fall = freeMove(obstacles, this.box, 1, -1);
      this.pos[1] += fall;
    }
  }

  advance(seconds: number, intent: Intent, yaw: number, around: Surroundings): void {
    const steps = Math.ceil(seconds / LONGEST_STEP);
    for (let step = 0; step < steps; step++) {
      this.climbing = !this.flight && this.touchesClimbable(around);
      this.accelerate(seconds / steps, intent, yaw, around);
      const fall = -this.velocity[1];
      this.move(seconds / steps, around.obstacles);
      if (this.grounded && !this.flight && intent.up >= 0 && fall > SLOWEST_BOUNCE) {
        this.velocity[1] = fall * (this.ground(around)?.restitution ?? 0);
        this.grounded = this.velocity[1] === 0;
      }
    }
  }

  private ground(around: Surroundings): Surface | undefined {
    return around.surfaceAt([this.pos[0], this.box[1] - 0.02, this.pos[2]]);
  }

  private touchesClimbable(around: Surroundings): boolean {
    const [x0, y0, z0, x1, y1, z1] = this.box;
    return [y0, this.pos[1], y1].some((y) =>
      [x0 - CLIMB.reach, x1 + CLIMB.reach].some((x) =>
        [z0 - CLIMB.reach, z1 + CLIMB.reach].some((z) => around.surfaceAt([x, y, z])?.climbable),
      ),
    );
  }

  private accelerate(seconds: number, { right, ahead, up, fast }: Intent, yaw: number, around: Surroundings): void {
    const { velocity, flight, grounded } = this;
    const swimming = around.isLiquid(along(this.pos, [0, -0.3, 0], 1));
    const friction = (grounded && !flight ? this.ground(around)?.friction : undefined) ?? USUAL_FRICTION;
    const hold = GRIP[grounded || flight || this.climbing ? "ground" : swimming ? "liquid" : "air"];
    const gait = flight ? "fly" : swimming ? "swim" : up < 0 ? "sneak" : "walk";
    const pace = (PACE[gait] * (fast ? FAST : 1)) / Math.max(1, Math.hypot(right, ahead));
    const grip = 1 - Math.exp(-seconds * Math.max(1, hold * Math.min(2, friction / USUAL_FRICTION)));
    const approach = (axis: number, wish: number) => {
      velocity[axis] += (wish - velocity[axis]) * grip;
      velocity[axis] = wish === 0 && Math.abs(velocity[axis]) < 0.02 ? 0 : velocity[axis];
    };
    approach(0, pace * (right * Math.cos(yaw) - ahead * Math.sin(yaw)));
    approach(2, -pace * (right * Math.sin(yaw) + ahead * Math.cos(yaw)));
    if (this.climbing) {
      velocity[1] = up < 0 ? 0 : up > 0 || this.againstWall ? CLIMB.up : -CLIMB.down;
    } else if (!flight && up > 0 && (grounded || (swimming && this.againstWall))) {
      velocity[1] = JUMP;
    } else if (flight || swimming) {
      approach(1, up * PACE[gait] - (flight || up > 0 ? 0 : 1));
    } else {
      velocity[1] = Math.max(-FASTEST_FALL, velocity[1] - GRAVITY * seconds);
    }
  }

  private move(seconds: number, obstacles: Obstacles): void {
    const wish = along([0, 0, 0], this.velocity, seconds);
    const stepping = this.grounded && wish[1] <= 0;
    const moved = this.noclip
      ? wish
      : stepping
        ? slideOrStep(obstacles, this.box, wish, STEP_HEIGHT)
        : slide(obstacles, this.box, wish);
    const blocked = wish.map((part, axis) => Math.abs(moved[axis] - part) > 1e-9);
    this.pos = along(this.pos, moved, 1);
    this.velocity = this.velocity.map((part, axis) => (blocked[axis] ? 0 : part)) as Vec3;
    this.grounded = blocked[1] && wish[1] < 0;
    this.againstWall = blocked[0] || blocked[2];
  }
}

import { along, clamp, type Vec3, WORLD_LIMIT } from "../world/space";

export type CameraMode = "orbit" | "map" | "fly" | "walk";

/** Where the camera is. Angles are in radians: yaw 0 looks along -Z and grows to the left, pitch grows upwards. */
export interface Pose {
  mode: CameraMode;
  eye: Vec3;
  yaw: number;
  pitch: number;
  /** How far ahead the point lies that an orbit turns around. */
  distance: number;
}

const MAX_PITCH = (89.9 * Math.PI) / 180;
const MIN_DISTANCE = 1.5;
const MAX_DISTANCE = 600;
const HEIGHT_LIMIT = 3000;

export function forwardOf({ yaw, pitch }: Pick<Pose, "yaw" | "pitch">): Vec3 {
  return [-Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), -Math.cos(yaw) * Math.cos(pitch)];
}

/** The point around which the world is loaded. */
export function focusOf(pose: Pose): Vec3 {
  return pose.mode === "orbit" ? along(pose.eye, forwardOf(pose), pose.distance) : pose.eye;
}

export function orbiting(focus: Vec3, yaw: number, pitch: number, distance: number): Pose {
  const angles = { yaw, pitch: clamp(pitch, -MAX_PITCH, MAX_PITCH) };
  const kept = clamp(distance, MIN_DISTANCE, MAX_DISTANCE);
  return { mode: "orbit", eye: along(focus, forwardOf(angles), -kept), ...angles, distance: kept };
}

export function turn(pose: Pose, left: number, up: number): Pose {
  return pose.mode === "orbit"
    ? orbiting(focusOf(pose), pose.yaw + left, pose.pitch + up, pose.distance)
    : { ...pose, yaw: pose.yaw + left, pitch: clamp(pose.pitch + up, -MAX_PITCH, MAX_PITCH) };
}

/** Moves by cells. In an orbit, ahead is level with the ground; in flight it is where the camera looks. */
export function move(pose: Pose, right: number, up: number, ahead: number): Pose {
  const forward = forwardOf({ yaw: pose.yaw, pitch: pose.mode === "orbit" ? 0 : pose.pitch });
  const sideways: Vec3 = [Math.cos(pose.yaw), 0, -Math.sin(pose.yaw)];
  return withinWorld({ ...pose, eye: along(along(along(pose.eye, forward, ahead), sideways, right), [0, 1, 0], up) });
}

/** Comes closer, or with a negative amount backs away. An amount of 1 is about a third of the way. */
export function approach(pose: Pose, amount: number): Pose {
  return pose.mode === "orbit"
    ? orbiting(focusOf(pose), pose.yaw, pose.pitch, pose.distance * Math.exp(-0.4 * amount))
    : move(pose, 0, 0, 12 * amount);
}

/** The query of a link to this view: `camera=x,y,z,yaw,pitch` in degrees, and `orbit=distance` unless in flight. */
export function formatPose({ mode, eye, yaw, pitch, distance }: Pose): string {
  const angles = [Math.atan2(Math.sin(yaw), Math.cos(yaw)), pitch].map((angle) => (angle * 180) / Math.PI);
  return `camera=${[...eye, ...angles].map(short).join(",")}${mode === "orbit" ? `&orbit=${short(distance)}` : ""}`;
}

/** Gives null unless the query holds a whole camera. */
export function parsePose(query: URLSearchParams): Pose | null {
  const numbers = (query.get("camera") ?? "").split(",").map((part) => Number.parseFloat(part));
  if (numbers.length !== 5 || !numbers.every(Number.isFinite)) {
    return null;
  }
  const [x, y, z, yaw, pitch] = numbers;
  const distance = Number.parseFloat(query.get("orbit") ?? "");
  return withinWorld({
    mode: Number.isFinite(distance) ? "orbit" : "fly",
    eye: [x, y, z],
    yaw: ((yaw % 360) * Math.PI) / 180,
    pitch: clamp((pitch * Math.PI) / 180, -MAX_PITCH, MAX_PITCH),
    distance: Number.isFinite(distance) ? clamp(distance, MIN_DISTANCE, MAX_DISTANCE) : 24,
  });
}

function withinWorld(pose: Pose): Pose {
  const limits = [WORLD_LIMIT, HEIGHT_LIMIT, WORLD_LIMIT];
  return { ...pose, eye: pose.eye.map((part, axis) => clamp(part, -limits[axis], limits[axis])) as Vec3 };
}

function short(value: number): number {
  return Number(value.toFixed(2));
}

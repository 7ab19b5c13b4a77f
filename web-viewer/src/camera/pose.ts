import { along, clamp, type Vec3, WORLD_LIMIT } from "../world/space";

export type CameraMode = "orbit" | "map" | "fly" | "walk";

/** Where the camera is. Angles are in radians: yaw 0 looks along -Z and grows to the left, pitch grows upwards. */
export interface Pose {
  mode: CameraMode;
  eye: Vec3;
  yaw: number;
  pitch: number;
  /** How far ahead the point lies that an orbit turns around, or that the map is centred on. */
  distance: number;
}

const MAX_PITCH = (89.9 * Math.PI) / 180;
const MIN_DISTANCE = 1.5;
const MAX_DISTANCE = 600;
const FIRST_MAP_DISTANCE = 96;
const HEIGHT_LIMIT = 3000;

export function forwardOf({ yaw, pitch }: Pick<Pose, "yaw" | "pitch">): Vec3 {
  return [-Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), -Math.cos(yaw) * Math.cos(pitch)];
}

/** The point around which the world is loaded. */
export function focusOf(pose: Pose): Vec3 {
  return isAloft(pose.mode) ? along(pose.eye, forwardOf(pose), pose.distance) : pose.eye;
}

/** Whether a mode looks at a point from a distance. */
export function isAloft(mode: CameraMode): boolean {
  return mode === "orbit" || mode === "map";
}

/** A camera aloft listens from near its focus, or all that it looks at would be too far away to hear. */
export function earsOf(pose: Pose): { pos: Vec3; yaw: number } {
  return { pos: along(pose.eye, forwardOf(pose), isAloft(pose.mode) ? 0.85 * pose.distance : 0), yaw: pose.yaw };
}

/** The nearest thing to a view that another mode has. `seen` is the point in the middle of the picture. */
export function inMode(pose: Pose, mode: CameraMode, seen: Vec3 | undefined): Pose {
  const focus = seen ?? along(pose.eye, forwardOf(pose), pose.distance);
  const distance = pose.mode === "map" ? pose.distance : Math.max(2, Math.hypot(...along(focus, pose.eye, -1)));
  if (mode === "map") {
    return orbiting(pose.mode === "walk" ? pose.eye : focus, 0, 0, Math.max(distance, FIRST_MAP_DISTANCE), mode);
  }
  if (mode === "walk") {
    const from = !isAloft(pose.mode) ? pose.eye : along(pose.mode === "map" ? focus : focusOf(pose), [0, 2, 0], 1);
    return { ...pose, mode, eye: from, pitch: isAloft(pose.mode) ? 0 : pose.pitch };
  }
  return pose.mode === "map"
    ? { ...orbiting(focus, 0, -Math.PI / 4, distance), mode }
    : { ...pose, mode, distance: Math.min(distance, MAX_DISTANCE) };
}

/** The map takes no angles: it looks straight down, with north at the top. */
export function orbiting(focus: Vec3, yaw: number, pitch: number, distance: number, mode: CameraMode = "orbit"): Pose {
  const angles = mode === "map" ? { yaw: 0, pitch: -Math.PI / 2 } : { yaw, pitch: clamp(pitch, -MAX_PITCH, MAX_PITCH) };
  const kept = clamp(distance, MIN_DISTANCE, MAX_DISTANCE);
  return { mode, eye: along(focus, forwardOf(angles), -kept), ...angles, distance: kept };
}

export function turn(pose: Pose, left: number, up: number): Pose {
  return isAloft(pose.mode)
    ? orbiting(focusOf(pose), pose.yaw + left, pose.pitch + up, pose.distance, pose.mode)
    : { ...pose, yaw: pose.yaw + left, pitch: clamp(pose.pitch + up, -MAX_PITCH, MAX_PITCH) };
}

/** Moves by cells. Aloft, ahead is level with the ground; in flight it is where the camera looks. A walk has its own legs. */
export function move(pose: Pose, right: number, up: number, ahead: number): Pose {
  if (pose.mode === "walk") {
    return pose;
  }
  const forward = forwardOf({ yaw: pose.yaw, pitch: isAloft(pose.mode) ? 0 : pose.pitch });
  const sideways: Vec3 = [Math.cos(pose.yaw), 0, -Math.sin(pose.yaw)];
  return withinWorld({ ...pose, eye: along(along(along(pose.eye, forward, ahead), sideways, right), [0, 1, 0], up) });
}

/** Comes closer, or with a negative amount backs away. An amount of 1 is about a third of the way. */
export function approach(pose: Pose, amount: number): Pose {
  return isAloft(pose.mode)
    ? orbiting(focusOf(pose), pose.yaw, pose.pitch, pose.distance * Math.exp(-0.4 * amount), pose.mode)
    : move(pose, 0, 0, 12 * amount);
}

/** The query of a link to this view: `camera=x,y,z,yaw,pitch` in degrees, then `orbit=distance`, `map=distance` or `walk`. */
export function formatPose({ mode, eye, yaw, pitch, distance }: Pose): string {
  const angles = [Math.atan2(Math.sin(yaw), Math.cos(yaw)), pitch].map((angle) => (angle * 180) / Math.PI);
  const rest = isAloft(mode) ? `&${mode}=${short(distance)}` : mode === "walk" ? "&walk" : "";
  return `camera=${[...eye, ...angles].map(short).join(",")}${rest}`;
}

/** Gives null unless the query holds a whole camera. */
export function parsePose(query: URLSearchParams): Pose | null {
  const numbers = (query.get("camera") ?? "").split(",").map((part) => Number.parseFloat(part));
  if (numbers.length !== 5 || !numbers.every(Number.isFinite)) {
    return null;
  }
  const [x, y, z, yaw, pitch] = numbers;
  const distance = Number.parseFloat(query.get("map") ?? query.get("orbit") ?? "");
  const pose = withinWorld({
    mode: Number.isFinite(distance) ? "orbit" : query.has("walk") ? "walk" : "fly",
    eye: [x, y, z],
    yaw: ((yaw % 360) * Math.PI) / 180,
    pitch: clamp((pitch * Math.PI) / 180, -MAX_PITCH, MAX_PITCH),
    distance: Number.isFinite(distance) ? clamp(distance, MIN_DISTANCE, MAX_DISTANCE) : 24,
  });
  return query.has("map") ? { ...pose, mode: "map", yaw: 0, pitch: -Math.PI / 2 } : pose;
}

function withinWorld(pose: Pose): Pose {
  const limits = [WORLD_LIMIT, HEIGHT_LIMIT, WORLD_LIMIT];
  return { ...pose, eye: pose.eye.map((part, axis) => clamp(part, -limits[axis], limits[axis])) as Vec3 };
}

function short(value: number): number {
  return Number(value.toFixed(2));
}

import { along, type Vec3 } from "../world/space";
import { forwardOf, type Pose } from "./pose";

/** The map looks straight down from this far above its focus, so that no mountain is behind it. */
export const MAP_ALTITUDE = 1024;

export interface Ray {
  start: Vec3;
  /** Of length 1. */
  direction: Vec3;
}

/** The vertical field of view, in degrees. An upright phone would otherwise show a narrow strip. */
export function fieldOfView({ mode }: Pose, aspect: number): number {
  return (mode === "walk" ? 72 : 60) * (aspect < 1 ? 1.3 : 1);
}

/** Half the height of the picture one cell ahead. The map has no perspective: it is this times its distance. */
export function spreadOf(pose: Pose, aspect: number): number {
  return Math.tan((fieldOfView(pose, aspect) * Math.PI) / 360);
}

/** Where the picture is taken from. */
export function viewpointOf(pose: Pose): Vec3 {
  return pose.mode === "map" ? along(pose.eye, forwardOf(pose), pose.distance - MAP_ALTITUDE) : pose.eye;
}

/** The ray through a point of the picture, whose x and y run from -1 to 1, rightwards and upwards. */
export function rayThrough(pose: Pose, aspect: number, x: number, y: number): Ray {
  const spread = spreadOf(pose, aspect);
  const forward = forwardOf(pose);
  const right: Vec3 = [Math.cos(pose.yaw), 0, -Math.sin(pose.yaw)];
  const up = forwardOf({ yaw: pose.yaw, pitch: pose.pitch + Math.PI / 2 });
  const aside = along(along([0, 0, 0], right, x * spread * aspect), up, y * spread);
  if (pose.mode === "map") {
    return { start: along(viewpointOf(pose), aside, pose.distance), direction: forward };
  }
  const through = along(forward, aside, 1);
  return { start: pose.eye, direction: along([0, 0, 0], through, 1 / Math.hypot(...through)) };
}

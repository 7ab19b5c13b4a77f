import { firstCell } from "../world/raycast";
import { along, type Vec3 } from "../world/space";
import { orbiting, type Pose } from "./pose";

const DISTANCE = 46;
const FOCUS_HEIGHT = 13;
const PITCHES = [-4, -22, -45, -70];
const YAWS = [12, -25, 65, -70, 110, -115, 155, -160];

/** The columns this close to the spawn point's are the ones that can be in the way. */
export const FIRST_VIEW_RADIUS = 3;

/** An orbit around the spawn point, from the lowest angle at which nothing hides the cells just above it. */
export function firstView(spawn: Vec3, blocked: (x: number, y: number, z: number) => boolean): Pose {
  const feet = along(spawn, [1, 1, 1], 0.5);
  const candidates = PITCHES.flatMap((pitch) =>
    YAWS.map((yaw) => orbiting(along(feet, [0, 1, 0], FOCUS_HEIGHT), radians(yaw), radians(pitch), DISTANCE)),
  );
  const isClear = (from: Vec3, to: Vec3) => {
    const offset = along(to, from, -1);
    const length = Math.hypot(...offset);
    // It stops short, so that what was built at the spawn point does not count as in the way.
    return firstCell(from, along([0, 0, 0], offset, 1 / length), length - 3, blocked) === null;
  };
  const seesSpawn = ({ eye }: Pose) => [1, 2, 3, 4, 5].every((height) => isClear(eye, along(feet, [0, 1, 0], height)));
  return candidates.find(seesSpawn) ?? candidates[0];
}

function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

import { MathUtils, Vector3 } from "three";

/** The colours of the day, in linear light, by the sine of the sun's elevation. */
const MOODS = [
  {
    height: -0.3,
    zenith: [0.003, 0.006, 0.024],
    horizon: [0.016, 0.028, 0.066],
    ambient: [0.03, 0.048, 0.105],
    glow: [0, 0, 0],
  },
  {
    height: -0.12,
    zenith: [0.012, 0.022, 0.09],
    horizon: [0.07, 0.07, 0.16],
    ambient: [0.07, 0.085, 0.18],
    glow: [0.26, 0.06, 0.035],
  },
  {
    height: 0.02,
    zenith: [0.05, 0.09, 0.3],
    horizon: [0.44, 0.28, 0.32],
    ambient: [0.23, 0.21, 0.32],
    glow: [0.95, 0.26, 0],
  },
  {
    height: 0.18,
    zenith: [0.08, 0.2, 0.56],
    horizon: [0.66, 0.58, 0.6],
    ambient: [0.35, 0.37, 0.49],
    glow: [0.55, 0.27, 0.03],
  },
  {
    height: 0.45,
    zenith: [0.09, 0.26, 0.72],
    horizon: [0.56, 0.7, 0.92],
    ambient: [0.42, 0.49, 0.62],
    glow: [0.18, 0.15, 0.1],
  },
];
const LOW_SUN = new Vector3(1.5, 0.66, 0.22);
const HIGH_SUN = new Vector3(1.08, 0.93, 0.68);
const MOONLIGHT = new Vector3(0.05, 0.075, 0.135);

/** The light of one moment of the day. */
export interface Daylight {
  sunPlace: Vector3;
  moonPlace: Vector3;
  /** Towards whichever of the two casts the shadows, and its colour. */
  sunDirection: Vector3;
  sunColor: Vector3;
  ambientColor: Vector3;
  zenithColor: Vector3;
  horizonColor: Vector3;
  /** Of the sky around the sun. */
  glowColor: Vector3;
  /** From 0 by day to 1. */
  night: number;
}

/** `dayTime` is 0 at midnight and 0.5 at noon. It is a summer day: the sun is up from about five to seven. */
export function daylightAt(dayTime: number): Daylight {
  const angle = (dayTime - 0.5) * 2 * Math.PI;
  const sunPlace = placeAt(angle);
  const moonPlace = placeAt(angle + Math.PI);
  const height = sunPlace.y;
  const next = MOODS.findIndex((mood) => mood.height > height);
  const [from, to] = next < 0 ? [MOODS.length - 1, MOODS.length - 1] : [Math.max(0, next - 1), next];
  const share = MathUtils.inverseLerp(MOODS[from].height, MOODS[to].height, height);
  const colorOf = (part: "zenith" | "horizon" | "ambient" | "glow") =>
    new Vector3().fromArray(MOODS[from][part]).lerp(new Vector3().fromArray(MOODS[to][part]), share);
  // Both lights are out as the sun crosses the horizon, so the shadows never jump.
  const sunColor =
    height > 0
      ? LOW_SUN.clone()
          .lerp(HIGH_SUN, MathUtils.smoothstep(height, 0.08, 0.5))
          .multiplyScalar(MathUtils.smoothstep(height, 0, 0.08))
      : MOONLIGHT.clone().multiplyScalar(MathUtils.smoothstep(-height, 0, 0.2));
  return {
    sunPlace,
    moonPlace,
    sunDirection: height > 0 ? sunPlace : moonPlace,
    sunColor,
    ambientColor: colorOf("ambient"),
    zenithColor: colorOf("zenith"),
    horizonColor: colorOf("horizon"),
    glowColor: colorOf("glow"),
    night: 1 - MathUtils.smoothstep(height, -0.22, 0.08),
  };
}

/** Rises in the east, along +X, and stands highest in the south. */
function placeAt(angle: number): Vector3 {
  return new Vector3(-Math.sin(angle), 0.62 * Math.cos(angle) + 0.18, 0.68 * Math.cos(angle)).normalize();
}

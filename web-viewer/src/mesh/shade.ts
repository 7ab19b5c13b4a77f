/**
 * Smooth light and ambient occlusion at a vertex. A shade is one integer: red, green, blue and sky in 6 bits each from
 * the lowest, in quarter levels from 0 to 60, and then the occlusion, from 0 (none) to 3.
 */
import type { Model } from "../assets/models";
import { clamp } from "../world/space";
import { NEIGHBOURS, type Volume, volumeIndex } from "./volume";

const OCCLUSION_SHIFT = 24;

/** The shade of every vertex of a shadeless model. */
export const UNSHADED = 0;

export function channelOf(shade: number, channel: number): number {
  return (shade >> (6 * channel)) & 63;
}

export function occlusionOf(shade: number): number {
  return shade >> OCCLUSION_SHIFT;
}

/** Whether `shade` is, in every channel and in its occlusion, `base` plus so many of each step to `right` and `above`. */
export function liesOnPlane(
  shade: number,
  base: number,
  right: number,
  above: number,
  across: number,
  up: number,
): boolean {
  for (let channel = 0; channel < 5; channel++) {
    const start = channelOf(base, channel);
    const expected = start + across * (channelOf(right, channel) - start) + up * (channelOf(above, channel) - start);
    if (channelOf(shade, channel) !== expected) {
      return false;
    }
  }
  return true;
}

/** Moves a light value's channels 6 bits apart, so that four values add up without a carry. */
function widen(light: number): number {
  return (light & 15) | ((light & 0xf0) << 2) | ((light & 0xf00) << 4) | ((light & 0xf000) << 6);
}

function occludes(model: Model): boolean {
  return model.cube !== undefined && !model.passesLight && model.layer !== "translucent";
}

/** Each channel's highest value in a cell and its six neighbours: the light of a face whose own cell has none. */
function brightestAround(volume: Volume, index: number): number {
  let brightest = 0;
  for (let mask = 15; mask <= 0xf000; mask <<= 4) {
    let level = volume.light[index] & mask;
    for (const step of NEIGHBOURS) {
      level = Math.max(level, volume.light[index + step] & mask);
    }
    brightest |= level;
  }
  return brightest;
}

/** The light in front of the face of the cube at `index`. */
export function faceLight(volume: Volume, index: number, front: number): number {
  return volume.model(front).passesLight ? volume.light[front] : brightestAround(volume, index);
}

/**
 * The shade at a corner of a cube's face: the sum over the four cells in front of the face that share the corner. A cell
 * that light does not enter, or that two others wall off, counts as `own`, the light of the face.
 */
export function cornerShade(
  volume: Volume,
  front: number,
  across: number,
  up: number,
  own: number,
  occluded: boolean,
): number {
  const beside = volume.model(front + across);
  const above = volume.model(front + up);
  const diagonal = volume.model(front + across + up);
  const diagonalLit = diagonal.passesLight && (beside.passesLight || above.passesLight);
  const sum =
    widen(own) +
    widen(beside.passesLight ? volume.light[front + across] : own) +
    widen(above.passesLight ? volume.light[front + up] : own) +
    widen(diagonalLit ? volume.light[front + across + up] : own);
  // Where no light comes there is none to occlude, which also lets the walls of dark caves merge.
  if (!occluded || sum === 0) {
    return sum;
  }
  const sides = Number(occludes(beside)) + Number(occludes(above));
  return sum | ((sides === 2 ? 3 : sides + Number(occludes(diagonal))) << OCCLUSION_SHIFT);
}

/** The shade at any point: a blend of the eight nearest cells that light enters, for the model at `owner`. */
export function pointShade(volume: Volume, owner: number, x: number, y: number, z: number, occluded: boolean): number {
  const sums = [0, 0, 0, 0];
  let lit = 0;
  let blocked = 0;
  for (let corner = 0; corner < 8; corner++) {
    const cellX = Math.floor(x - 0.5) + (corner & 1);
    const cellY = Math.floor(y - 0.5) + ((corner >> 1) & 1);
    const cellZ = Math.floor(z - 0.5) + (corner >> 2);
    const weight = nearness(x, cellX) * nearness(y, cellY) * nearness(z, cellZ);
    const index = volumeIndex(clamp(cellX, -1, 16), clamp(cellY, -1, 16), clamp(cellZ, -1, 16));
    const model = volume.model(index);
    if (model.passesLight) {
      lit += weight;
      for (let channel = 0; channel < 4; channel++) {
        sums[channel] += weight * ((volume.light[index] >> (4 * channel)) & 15);
      }
    } else if (occludes(model)) {
      blocked += weight;
    }
  }
  const light =
    lit > 1e-3
      ? sums.reduce((packed, sum, channel) => packed | (Math.round((4 * sum) / lit) << (6 * channel)), 0)
      : 4 * widen(brightestAround(volume, owner));
  return light | ((occluded ? Math.min(3, Math.round(4 * blocked)) : 0) << OCCLUSION_SHIFT);
}

function nearness(coordinate: number, cell: number): number {
  return 1 - Math.abs(coordinate - cell - 0.5);
}

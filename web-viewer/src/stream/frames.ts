/** Decodes the binary frames of docs/view-stream.md. */
import { DAMAGED_CELL } from "../assets/models";
import { CELLS, type Cells, type Light, type Section, uniformCells } from "../world/section";
import type { Vec3, ViewArea } from "../world/space";
import { type EntityFrame, readEntityFrame } from "./entity-frame";
import { FrameReader } from "./reader";

export const STREAM_VERSION = 1;

export interface HeaderFrame {
  type: "header";
  version: number;
  reset: boolean;
  minY: number;
  maxY: number;
  spawn: Vec3;
  assets: string;
}

export interface ColumnFrame {
  type: "column";
  cx: number;
  cz: number;
  temperature: number;
  humidity: number;
  minSection: number;
  sections: Section[];
}

export type SectionUpdate = { cx: number; sy: number; cz: number } & (
  | { kind: "changes"; changes: { index: number; cell: number }[] }
  | { kind: "cells"; cells: Cells }
  | { kind: "light"; light: Light }
);

export type Frame =
  | HeaderFrame
  | ColumnFrame
  | EntityFrame
  | { type: "update"; revision: number; updates: SectionUpdate[] }
  | { type: "unload"; columns: [cx: number, cz: number][] }
  | ({ type: "complete" } & ViewArea);

/** Gives null for a frame of a type that this version does not know. */
export function decodeFrame(data: Uint8Array): Frame | null {
  const input = new FrameReader(data);
  switch (input.u8()) {
    case 1:
      return {
        type: "header",
        version: input.u16(),
        reset: (input.u8() & 1) !== 0,
        minY: input.i32(),
        maxY: input.i32(),
        spawn: [input.i32(), input.i32(), input.i32()],
        assets: input.string(),
      };
    case 2:
      return {
        type: "column",
        cx: input.i32(),
        cz: input.i32(),
        temperature: input.u8(),
        humidity: input.u8(),
        minSection: input.i16(),
        sections: input.list(input.u16(), () => ({ cells: readCells(input), light: readLight(input) })),
      };
    case 3:
      return { type: "update", revision: input.u64(), updates: input.list(input.u32(), () => readUpdate(input)) };
    case 4:
      return { type: "unload", columns: input.list(input.u32(), () => [input.i32(), input.i32()]) };
    case 5:
      return { type: "complete", cx: input.i32(), cz: input.i32(), radius: input.u16() };
    case 6:
      return readEntityFrame(input);
    default:
      return null;
  }
}

function readUpdate(input: FrameReader): SectionUpdate {
  const place = { cx: input.i32(), sy: input.i16(), cz: input.i32() };
  const kind = input.u8();
  switch (kind) {
    case 0:
      return {
        ...place,
        kind: "changes",
        changes: input.list(input.u16(), () => ({ index: input.u16(), cell: input.u32() })),
      };
    case 1:
      return { ...place, kind: "cells", cells: readCells(input) };
    case 2:
      return { ...place, kind: "light", light: readLight(input) };
    default:
      throw new RangeError(`The view stream has an update of the unknown kind ${kind}`);
  }
}

function readCells(input: FrameReader): Cells {
  const form = input.u8();
  switch (form) {
    case 0:
      return uniformCells(input.u32());
    case 1: {
      const body = input.deflated();
      const values = Uint32Array.from(body.list(body.u16(), () => body.u32()));
      const indices =
        values.length <= 256 ? body.bytes(CELLS).slice() : Uint16Array.from(body.list(CELLS, () => body.u16()));
      return { values, indices };
    }
    case 2:
      return uniformCells(DAMAGED_CELL);
    default:
      throw new RangeError(`The view stream has cells of the unknown form ${form}`);
  }
}

function readLight(input: FrameReader): Light {
  const form = input.u8();
  switch (form) {
    case 0:
      return Uint16Array.of(input.u16());
    case 1: {
      const planes = input.deflated().bytes(2 * CELLS);
      const light = new Uint16Array(CELLS);
      for (let index = 0; index < CELLS; index++) {
        light[index] = planes[index] | (planes[CELLS + index] << 8);
      }
      return light;
    }
    default:
      throw new RangeError(`The view stream has light of the unknown form ${form}`);
  }
}

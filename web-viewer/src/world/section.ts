export const CELLS = 4096;

/** A section's cells. Without `indices`, `values` holds either the one cell that fills it, or all 4,096. */
export interface Cells {
  values: Uint32Array;
  indices: Uint8Array | Uint16Array | null;
}

/** One value that fills the section, or all 4,096. Each is `sky << 12 | blue << 8 | green << 4 | red`. */
export type Light = Uint16Array;

export interface Section {
  cells: Cells;
  light: Light;
}

export const FULL_SKY = 0xf000;

/** The index of a cell, from its world or local coordinates. */
export function cellIndex(x: number, y: number, z: number): number {
  return ((y & 15) << 8) | ((z & 15) << 4) | (x & 15);
}

export function uniformCells(cell: number): Cells {
  return { values: Uint32Array.of(cell), indices: null };
}

export function cellAt({ values, indices }: Cells, index: number): number {
  return values[indices ? indices[index] : values.length === 1 ? 0 : index];
}

export function lightAt(light: Light, index: number): number {
  return light[light.length === 1 ? 0 : index];
}

/** A copy that holds all 4,096 cells, and so can be written to. */
export function unpack(cells: Cells): Cells {
  const values = new Uint32Array(CELLS);
  for (let index = 0; index < CELLS; index++) {
    values[index] = cellAt(cells, index);
  }
  return { values, indices: null };
}

import { DataTexture, LinearFilter, RepeatWrapping } from "three";
import type { ColumnFrame } from "../stream/frames";

/** As in shaders/prelude.glsl. The map wraps around, and is wider than all that is ever drawn. */
const SIDE = 128;

/** A texel for each column: its temperature, its humidity, and whether it is drawn in detail. */
export class ColumnMap {
  private readonly data = new Uint8Array(4 * SIDE * SIDE);
  readonly texture = new DataTexture(this.data, SIDE, SIDE);

  constructor() {
    this.texture.magFilter = this.texture.minFilter = LinearFilter;
    this.texture.wrapS = this.texture.wrapT = RepeatWrapping;
    this.texture.needsUpdate = true;
  }

  /** Its climate also goes to the neighbours that are missing, since the shader blends with them. */
  put({ cx, cz, temperature, humidity }: ColumnFrame): void {
    for (let around = 0; around < 9; around++) {
      const at = offsetOf(cx + (around % 3) - 1, cz + Math.floor(around / 3) - 1);
      if (this.data[at + 2] === 0) {
        this.data.set([temperature, humidity], at);
      }
    }
    this.data.set([temperature, humidity, 255], offsetOf(cx, cz));
    this.texture.needsUpdate = true;
  }

  remove(cx: number, cz: number): void {
    this.data[offsetOf(cx, cz) + 2] = 0;
    this.texture.needsUpdate = true;
  }
}

function offsetOf(cx: number, cz: number): number {
  return 4 * ((cz & (SIDE - 1)) * SIDE + (cx & (SIDE - 1)));
}

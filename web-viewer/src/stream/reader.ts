import { inflateSync } from "fflate";

/** Reads the little-endian members of a frame, in order. Reading past its end throws. */
export class FrameReader {
  private readonly view: DataView;
  private offset = 0;

  constructor(private readonly data: Uint8Array) {
    this.view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  }

  u8(): number {
    return this.view.getUint8(this.advance(1));
  }

  u16(): number {
    return this.view.getUint16(this.advance(2), true);
  }

  i16(): number {
    return this.view.getInt16(this.advance(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.advance(4), true);
  }

  i32(): number {
    return this.view.getInt32(this.advance(4), true);
  }

  u64(): number {
    return Number(this.view.getBigUint64(this.advance(8), true));
  }

  i64(): number {
    return Number(this.view.getBigInt64(this.advance(8), true));
  }

  f32(): number {
    return this.view.getFloat32(this.advance(4), true);
  }

  bytes(length: number): Uint8Array {
    return this.data.subarray(this.advance(length), this.offset);
  }

  string(): string {
    return new TextDecoder().decode(this.bytes(this.u16()));
  }

  deflated(): FrameReader {
    return new FrameReader(inflateSync(this.bytes(this.u32())));
  }

  list<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) {
      items.push(read());
    }
    return items;
  }

  private advance(length: number): number {
    if (this.offset + length > this.data.length) {
      throw new RangeError("A frame of the view stream is cut short");
    }
    this.offset += length;
    return this.offset - length;
  }
}

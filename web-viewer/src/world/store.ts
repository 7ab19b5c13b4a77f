import type { ColumnFrame, SectionUpdate } from "../stream/frames";
import { CELLS, cellAt, cellIndex, lightAt, type Section, unpack } from "./section";
import { columnKey } from "./space";

export interface StoreListener {
  columnAdded(column: ColumnFrame): void;
  columnRemoved(column: ColumnFrame): void;
  /** The section, or a cell that touches it, has new cells or light. It need not be loaded. */
  sectionTouched(cx: number, sy: number, cz: number): void;
}

export interface PlacedSection {
  cx: number;
  sy: number;
  cz: number;
  section: Section;
}

/** The cells and light that the view stream has sent. */
export class WorldStore {
  private readonly columns = new Map<number, ColumnFrame>();
  private readonly unconfirmed = new Set<ColumnFrame>();
  private overlaid = new Map<string, PlacedSection>();
  listener: StoreListener | undefined;

  get size(): number {
    return this.columns.size;
  }

  all(): Iterable<ColumnFrame> {
    return this.columns.values();
  }

  column(cx: number, cz: number): ColumnFrame | undefined {
    return this.columns.get(columnKey(cx, cz));
  }

  /** A loaded section as it is shown. */
  section(cx: number, sy: number, cz: number): Section | undefined {
    const live = this.liveSection(cx, sy, cz);
    return live && this.overlaid.size > 0 ? (this.overlaid.get(`${cx},${sy},${cz}`)?.section ?? live) : live;
  }

  /** Shows other sections in place of some loaded ones, which go on following the stream beneath them. */
  overlay(sections: PlacedSection[]): void {
    const next = new Map(sections.map((placed) => [`${placed.cx},${placed.sy},${placed.cz}`, placed]));
    const shown = [...new Map([...this.overlaid, ...next]).values()].map((placed) => ({
      ...placed,
      section: this.section(placed.cx, placed.sy, placed.cz),
    }));
    this.overlaid = next;
    for (const { cx, sy, cz, section } of shown) {
      const now = this.section(cx, sy, cz);
      if (section && now) {
        this.tell(cx, sy, cz, touchedSections(section, now));
      }
    }
  }

  liveSection(cx: number, sy: number, cz: number): Section | undefined {
    const column = this.column(cx, cz);
    return column?.sections[sy - column.minSection];
  }

  /** The cell at a position; air where nothing is loaded. */
  cell(x: number, y: number, z: number): number {
    const section = this.section(x >> 4, y >> 4, z >> 4);
    return section ? cellAt(section.cells, cellIndex(x, y, z)) : 0;
  }

  put(column: ColumnFrame): void {
    const { cx, cz, minSection, sections } = column;
    const held = this.column(cx, cz);
    if (held?.minSection === minSection && held.sections.length === sections.length) {
      this.unconfirmed.delete(held);
      sections.forEach((section, index) => {
        this.replace(cx, minSection + index, cz, section);
      });
    } else {
      this.remove(cx, cz);
      this.columns.set(columnKey(cx, cz), column);
      this.listener?.columnAdded(column);
    }
  }

  remove(cx: number, cz: number): void {
    const column = this.column(cx, cz);
    if (column) {
      this.columns.delete(columnKey(cx, cz));
      this.unconfirmed.delete(column);
      this.listener?.columnRemoved(column);
    }
  }

  update(update: SectionUpdate): void {
    const { cx, sy, cz } = update;
    const section = this.liveSection(cx, sy, cz);
    if (!section) {
      return;
    }
    if (update.kind === "changes") {
      const cells = unpack(section.cells);
      for (const { index, cell } of update.changes) {
        cells.values[index] = cell;
      }
      this.replace(cx, sy, cz, { ...section, cells });
    } else if (update.kind === "cells") {
      this.replace(cx, sy, cz, { ...section, cells: update.cells });
    } else {
      this.replace(cx, sy, cz, { ...section, light: update.light });
    }
  }

  /** After a reset the old columns stay on screen, until they are sent again or the view is complete without them. */
  doubtAll(): void {
    for (const column of this.columns.values()) {
      this.unconfirmed.add(column);
    }
  }

  dropUnconfirmed(): void {
    for (const { cx, cz } of [...this.unconfirmed]) {
      this.remove(cx, cz);
    }
  }

  private replace(cx: number, sy: number, cz: number, next: Section): void {
    const column = this.column(cx, cz);
    if (!column) {
      return;
    }
    const touched = touchedSections(column.sections[sy - column.minSection], next);
    column.sections[sy - column.minSection] = next;
    this.tell(cx, sy, cz, touched);
  }

  private tell(cx: number, sy: number, cz: number, touched: number): void {
    for (let bit = 0; bit < 27; bit++) {
      if (touched & (1 << bit)) {
        this.listener?.sectionTouched(
          cx + (bit % 3) - 1,
          sy + Math.floor(bit / 9) - 1,
          cz + (Math.floor(bit / 3) % 3) - 1,
        );
      }
    }
  }
}

/** A bit for each of the 3×3×3 sections around this one, x fastest, then z, that has a changed cell in or beside it. */
function touchedSections(before: Section, after: Section): number {
  let touched = 0;
  for (let index = 0; index < CELLS; index++) {
    if (
      cellAt(before.cells, index) !== cellAt(after.cells, index) ||
      lightAt(before.light, index) !== lightAt(after.light, index)
    ) {
      touched |= spread(spread(spread(1, index & 15, 1), (index >> 4) & 15, 3), index >> 8, 9);
    }
  }
  return touched;
}

function spread(bits: number, coordinate: number, stride: number): number {
  return (coordinate === 0 ? bits : 0) | (bits << stride) | (coordinate === 15 ? bits << (2 * stride) : 0);
}

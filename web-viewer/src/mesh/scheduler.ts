import type { ColumnFrame } from "../stream/frames";
import { inView, type ViewArea } from "../world/space";
import type { StoreListener, WorldStore } from "../world/store";
import { gatherSlab, levelOf, type SlabJob, type SlabPlace, slabKey } from "./slab";
import type { SlabMesh } from "./vertices";

export interface MeshSink {
  /** Replaces what is drawn for a slab. An empty mesh removes it. */
  put(place: SlabPlace, mesh: SlabMesh): void;
  /** A batch has been put. */
  changed(): void;
}

const BATCH = 48;
const AROUND = [-1, 0, 1].flatMap((dz) => [-1, 0, 1].map((dx) => [dx, dz]));

/**
 * Keeps meshes in step with the store: edits first, then the nearest. A batch reaches the screen at once, so an edit on
 * a border shows no gap while the other side is being meshed.
 */
export class MeshScheduler implements StoreListener {
  private readonly stale = new Map<string, SlabPlace & { edited: boolean }>();
  private running = false;
  private paused = true;
  private view: ViewArea = { cx: 0, cz: 0, radius: 0 };
  private viewComplete = false;

  constructor(
    private readonly store: WorldStore,
    private readonly mesh: (jobs: SlabJob[]) => Promise<SlabMesh[]>,
    private readonly sink: MeshSink,
  ) {
    store.listener = this;
  }

  get idle(): boolean {
    return !this.running && this.stale.size === 0;
  }

  /** How many columns have a slab waiting. */
  get waitingColumns(): number {
    return new Set([...this.stale.values()].map(({ cx, cz }) => this.store.column(cx, cz))).size;
  }

  follow(view: ViewArea, complete: boolean): void {
    this.view = view;
    this.viewComplete = complete;
    this.wake();
  }

  /** Stops meshing, while the models are not the ones that the cells need. */
  pause(): void {
    this.paused = true;
  }

  remeshAll(): void {
    this.paused = false;
    for (const column of this.store.all()) {
      this.markColumn(column);
    }
  }

  columnAdded({ cx, cz }: ColumnFrame): void {
    for (const [dx, dz] of AROUND) {
      const column = this.store.column(cx + dx, cz + dz);
      if (column) {
        this.markColumn(column);
      }
    }
  }

  columnRemoved(column: ColumnFrame): void {
    for (const place of slabsOf(column)) {
      this.stale.delete(slabKey(place));
      this.sink.put(place, {});
    }
  }

  sectionTouched(cx: number, sy: number, cz: number): void {
    if (this.store.section(cx, sy, cz)) {
      this.mark({ cx, level: levelOf(sy), cz }, true);
    }
  }

  private markColumn(column: ColumnFrame): void {
    for (const place of slabsOf(column)) {
      this.mark(place, false);
    }
  }

  private mark(place: SlabPlace, edited: boolean): void {
    if (edited || !this.stale.has(slabKey(place))) {
      this.stale.set(slabKey(place), { ...place, edited });
    }
    this.wake();
  }

  private wake(): void {
    if (!this.running && this.stale.size > 0) {
      this.running = true;
      // Deferred, so that a whole frame of the stream is applied before its first slab is gathered.
      queueMicrotask(() => this.run());
    }
  }

  private async run(): Promise<void> {
    for (let batch = this.nextBatch(); batch.length > 0; batch = this.nextBatch()) {
      const columns = batch.map(({ cx, cz }) => this.store.column(cx, cz));
      const meshes = await this.mesh(batch.map((place) => gatherSlab(this.store, place)));
      batch.forEach((place, index) => {
        if (this.store.column(place.cx, place.cz) === columns[index]) {
          this.sink.put(place, meshes[index]);
        }
      });
      this.sink.changed();
    }
    this.running = false;
  }

  private nextBatch(): SlabPlace[] {
    if (this.paused) {
      return [];
    }
    const distance = ({ cx, cz }: SlabPlace) => (cx - this.view.cx) ** 2 + (cz - this.view.cz) ** 2;
    const batch = [...this.stale.values()]
      .filter((slab) => slab.edited || this.hasNeighbours(slab))
      .sort((a, b) => Number(b.edited) - Number(a.edited) || distance(a) - distance(b))
      .slice(0, BATCH);
    for (const place of batch) {
      this.stale.delete(slabKey(place));
    }
    return batch;
  }

  /** A new column waits for the neighbours that are on their way, or it would be meshed again for each. */
  private hasNeighbours({ cx, cz }: SlabPlace): boolean {
    return (
      this.viewComplete ||
      AROUND.every(([dx, dz]) => this.store.column(cx + dx, cz + dz) || !inView(this.view, cx + dx, cz + dz))
    );
  }
}

function* slabsOf({ cx, cz, minSection, sections }: ColumnFrame): Generator<SlabPlace> {
  for (let level = levelOf(minSection); level <= levelOf(minSection + sections.length - 1); level++) {
    yield { cx, level, cz };
  }
}

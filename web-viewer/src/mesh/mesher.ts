import { isVisible, type Model, type ModelTable } from "../assets/models";
import { CubeMesher, type Merging } from "./cubes";
import { copyQuads } from "./quads";
import { SLAB_HEIGHT, SLAB_SECTIONS, type SlabJob, sectionOf } from "./slab";
import { type Mesh, MeshBuilder } from "./vertices";
import { type Neighbour, Volume } from "./volume";

/** Turns slabs into meshes. */
export class Mesher {
  private readonly output = new MeshBuilder();
  private readonly volume: Volume;
  private readonly cubes: CubeMesher;

  /** With `dense`, faces between blocks whose culling is optional are drawn. */
  constructor(
    private readonly table: ModelTable,
    dense: boolean,
  ) {
    this.volume = new Volume(table, dense);
    this.cubes = new CubeMesher(this.volume, this.output);
  }

  mesh(job: SlabJob, merging?: Merging): Mesh {
    const present = Array.from({ length: SLAB_SECTIONS }, (_, dy) => this.modelsIn(sectionOf(job, 0, dy, 0)));
    // Faces of one liquid blend alike in any order, so they can be merged while nothing else has to be sorted among them.
    const translucent = new Set(present.flat().filter((model) => model.layer === "translucent"));
    present.forEach((models, dy) => {
      if (models.some(isVisible)) {
        this.volume.fill((x, y, z) => sectionOf(job, x, dy + y, z));
        this.output.baseY = 16 * dy;
        this.cubes.mesh(merging ?? (translucent.size > 1 ? "solid" : "solid-and-liquid"));
        if (models.some((model) => model.quads.length > 0)) {
          copyQuads(this.volume, [16 * job.cx, SLAB_HEIGHT * job.level + 16 * dy, 16 * job.cz], this.output);
        }
      }
    });
    return this.output.take();
  }

  private modelsIn(section: Neighbour): Model[] {
    return typeof section === "string"
      ? []
      : [...new Set(section.cells.values)].map((cell) => this.table.modelOf(cell));
  }
}

import { Group, Matrix4, Mesh, type Texture, Vector4 } from "three";
import type { Entity, Stance } from "../world/entities";
import type { Vec3 } from "../world/space";
import type { Materials } from "./materials";
import { NameTag } from "./name-tag";
import type { ModelPart, NamedAssets } from "./named-assets";
import { CASTS_NO_SHADOW } from "./terrain";

const UNSET_SLOT = "blocks:notfound";
const TAG_HEIGHT = 0.28;
/** From afar, a name keeps this share of its distance as its height, so that it can still be read. */
const TAG_SPREAD = 0.026;

/** A mesh and what the shared material needs in order to draw it. */
class Piece extends Mesh {
  texture: Texture | null = null;
  shading = true;
  color: Vec3 = [1, 1, 1];
  readonly light = new Vector4();

  constructor(private readonly materials: Materials) {
    super(undefined, materials.entity);
    this.matrixAutoUpdate = false;
    this.layers.set(CASTS_NO_SHADOW);
  }

  override onBeforeRender(): void {
    const { uniforms, entity } = this.materials;
    uniforms.skin.value = this.texture;
    uniforms.skinColor.value.set(...this.color, Number(this.shading));
    uniforms.bodyLight.value = this.light;
    entity.uniformsNeedUpdate = true;
  }
}

/** Draws entities: a mesh for each part of each bone's model, and players' names. */
export class Figures {
  readonly group = new Group();
  private readonly pieces: Piece[] = [];
  private readonly tags = new Map<Entity, NameTag>();
  private assets: NamedAssets | undefined;
  private used = 0;

  constructor(private readonly materials: Materials) {}

  /** Whether no model or texture is on its way. */
  get idle(): boolean {
    return this.assets?.idle ?? true;
  }

  setAssets(assets: NamedAssets | undefined): void {
    this.assets?.dispose();
    this.assets = assets;
  }

  /** `lightAt` gives red, green, blue and sky from 0 to 1, and `distanceTo` how far a point seems from the camera. */
  show(entities: Entity[], lightAt: (point: Vec3) => number[], distanceTo: (point: Vec3) => number): void {
    this.used = 0;
    for (const entity of entities) {
      const light = lightAt(entity.shown.position);
      boneMatrices(entity, entity.shown).forEach((matrix, index) => {
        const { model, visible } = entity.bones[index];
        for (const part of (visible && model && this.assets?.model(model)) || []) {
          this.place(entity, part, matrix, light);
        }
      });
    }
    for (const piece of this.pieces.splice(this.used)) {
      piece.removeFromParent();
    }
    this.showNames(
      entities.filter(({ player }) => player.name !== ""),
      distanceTo,
    );
  }

  dispose(): void {
    this.showNames([], () => 0);
    this.setAssets(undefined);
  }

  private place({ look }: Entity, part: ModelPart, matrix: Matrix4, light: number[]): void {
    const name = part.texture.startsWith("$") ? (look.textures.get(part.texture) ?? UNSET_SLOT) : part.texture;
    const texture = this.assets?.texture(name);
    if (!texture) {
      return;
    }
    if (this.used === this.pieces.length) {
      this.pieces.push(new Piece(this.materials));
      this.group.add(this.pieces[this.used]);
    }
    const piece = this.pieces[this.used++];
    piece.geometry = part.geometry;
    piece.shading = part.shading;
    piece.texture = texture;
    piece.color = look.color;
    piece.light.fromArray(light);
    piece.matrix.copy(matrix);
    piece.matrixWorldNeedsUpdate = true;
  }

  private showNames(named: Entity[], distanceTo: (point: Vec3) => number): void {
    for (const [entity, tag] of this.tags) {
      if (!named.includes(entity) || tag.name !== entity.player.name) {
        tag.dispose();
        this.tags.delete(entity);
      }
    }
    for (const entity of named) {
      const tag = this.tags.get(entity) ?? new NameTag(entity.player.name);
      const [x, y, z] = entity.shown.position;
      tag.sprite.position.set(x, y + entity.hitbox[1] / 2 + 0.2, z);
      tag.setHeight(Math.max(TAG_HEIGHT, TAG_SPREAD * distanceTo(entity.shown.position)));
      this.tags.set(entity, tag);
      this.group.add(tag.sprite);
    }
  }
}

/** From each bone's model to the world. */
export function boneMatrices({ bones }: Entity, { basis, position, matrices }: Stance): Matrix4[] {
  const body = affine([...basis, ...position]);
  const placed: Matrix4[] = [];
  bones.forEach(({ parent }, index) => {
    const own = matrices[index] ? affine(matrices[index]) : new Matrix4();
    placed.push(own.premultiply(placed[parent] ?? body));
  });
  return placed;
}

function affine([xx, xy, xz, yx, yy, yz, zx, zy, zz, x, y, z]: number[]): Matrix4 {
  return new Matrix4(xx, yx, zx, x, xy, yy, zy, y, xz, yz, zz, z, 0, 0, 0, 1);
}

import { BufferGeometry, Float32BufferAttribute, NearestFilter, RepeatWrapping, Texture } from "three";
import { ApiError, request } from "../api/client";

export interface ModelPart {
  geometry: BufferGeometry;
  /** A name, or a slot that starts with `$`. */
  texture: string;
  shading: boolean;
}

interface NamedModel {
  meshes: { texture: string; shading: boolean; positions: number[]; uvs: number[]; normals: number[] }[];
}

const RETRY_MS = 5000;

/** The models and textures that entities name. Each is fetched when first asked for, and is undefined until it is here. */
export class NamedAssets {
  private readonly models = new Map<string, ModelPart[] | undefined>();
  private readonly textures = new Map<string, Texture<ImageBitmap> | undefined>();
  private pending = 0;
  private readonly loading = new AbortController();

  constructor(
    private readonly folder: string,
    private readonly arrived: () => void,
  ) {}

  /** Whether nothing is on its way. */
  get idle(): boolean {
    return this.pending === 0;
  }

  model(name: string): ModelPart[] | undefined {
    return this.cached(this.models, "model", name, async (reply) => {
      const { meshes }: NamedModel = await reply.json();
      return meshes.map(({ texture, shading, positions, uvs, normals }) => ({
        texture,
        shading,
        geometry: new BufferGeometry()
          .setAttribute("position", new Float32BufferAttribute(positions, 3))
          .setAttribute("uv", new Float32BufferAttribute(uvs, 2))
          .setAttribute("normal", new Float32BufferAttribute(normals, 3)),
      }));
    });
  }

  texture(name: string): Texture | undefined {
    return this.cached(this.textures, "texture", name, async (reply) => {
      const options = { premultiplyAlpha: "premultiply", colorSpaceConversion: "none" } as const;
      const texture = new Texture(await createImageBitmap(await reply.blob(), options));
      texture.magFilter = NearestFilter;
      texture.wrapS = texture.wrapT = RepeatWrapping;
      texture.needsUpdate = true;
      return texture;
    });
  }

  dispose(): void {
    this.loading.abort();
    for (const part of [...this.models.values()].flat()) {
      part?.geometry.dispose();
    }
    for (const texture of this.textures.values()) {
      texture?.dispose();
      texture?.image.close();
    }
  }

  private cached<T>(
    cache: Map<string, T | undefined>,
    route: string,
    name: string,
    read: (reply: Response) => Promise<T>,
  ) {
    if (!cache.has(name)) {
      cache.set(name, undefined);
      this.pending++;
      request(`${this.folder}/${route}?name=${encodeURIComponent(name)}`, { signal: this.loading.signal })
        .then(read)
        .then((asset) => cache.set(name, asset))
        .catch((error) => {
          if (error instanceof ApiError && error.passing) {
            setTimeout(() => cache.delete(name) && this.arrived(), RETRY_MS);
          }
        })
        .finally(() => {
          this.pending--;
          this.arrived();
        });
    }
    return cache.get(name);
  }
}

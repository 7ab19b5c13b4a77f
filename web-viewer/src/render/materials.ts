import {
  AdditiveBlending,
  DataTexture,
  type DepthTexture,
  DoubleSide,
  FloatType,
  GLSL3,
  Matrix4,
  NearestFilter,
  NearestMipmapLinearFilter,
  RawShaderMaterial,
  RGBAFormat,
  type ShaderMaterialParameters,
  Texture,
  Vector2,
  Vector3,
  Vector4,
} from "three";
import type { Assets } from "../assets/load";
import type { Layer, Tile } from "../assets/models";
import { ColumnMap } from "./column-map";
import type { Daylight } from "./daylight";
import atlas from "./shaders/atlas.glsl?raw";
import atmosphere from "./shaders/atmosphere.glsl?raw";
import entityFragment from "./shaders/entity.frag?raw";
import entityVertex from "./shaders/entity.vert?raw";
import farFragment from "./shaders/far.frag?raw";
import farVertex from "./shaders/far.vert?raw";
import haloFragment from "./shaders/halo.frag?raw";
import haloVertex from "./shaders/halo.vert?raw";
import lighting from "./shaders/lighting.glsl?raw";
import prelude from "./shaders/prelude.glsl?raw";
import shadowFragment from "./shaders/shadow.frag?raw";
import shadowVertex from "./shaders/shadow.vert?raw";
import skyFragment from "./shaders/sky.frag?raw";
import skyVertex from "./shaders/sky.vert?raw";
import terrainFragment from "./shaders/terrain.frag?raw";
import terrainVertex from "./shaders/terrain.vert?raw";
import vertexFormat from "./shaders/vertex-format.glsl?raw";

const TILES_IN_A_ROW = 256;

/** The materials of a scene, and the uniforms that they share. */
export class Materials {
  readonly columns = new ColumnMap();
  readonly uniforms = {
    atlas: { value: null as Texture<ImageBitmap> | null },
    atlasSize: { value: new Vector2() },
    tiles: { value: null as DataTexture | null },
    sunPlace: { value: new Vector3() },
    moonPlace: { value: new Vector3() },
    sunDirection: { value: new Vector3() },
    sunColor: { value: new Vector3() },
    ambientColor: { value: new Vector3() },
    zenithColor: { value: new Vector3() },
    horizonColor: { value: new Vector3() },
    glowColor: { value: new Vector3() },
    night: { value: 0 },
    overhead: { value: 0 },
    wind: { value: 0 },
    columnMap: { value: this.columns.texture },
    farHeights: { value: null as DataTexture | null },
    farColors: { value: null as DataTexture | null },
    eyeHeight: { value: 0 },
    farRadius: { value: 1 },
    skin: { value: null as Texture | null },
    skinColor: { value: new Vector4() },
    bodyLight: { value: new Vector4() },
    time: { value: 0 },
    submerged: { value: 0 },
    fogCenter: { value: new Vector2() },
    fogRadius: { value: 1 },
    noiseOrigin: { value: new Vector2() },
    shadowMap: { value: null as DepthTexture | null },
    shadowMatrix: { value: new Matrix4() },
    shadowTexel: { value: 0 },
  };

  readonly layers: Record<Layer, RawShaderMaterial> = {
    opaque: this.terrain({}),
    cutout: this.terrain({ defines: { CUTOUT_LAYER: 1 } }),
    translucent: this.terrain({
      defines: { TRANSLUCENT: 1 },
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
      forceSinglePass: true,
    }),
  };
  readonly entity = this.material([entityVertex], [atmosphere, lighting, entityFragment], {});
  readonly far = this.material([farVertex], [atmosphere, lighting, farFragment], {});
  readonly halo = this.material([haloVertex], [haloFragment], {
    transparent: true,
    depthWrite: false,
    blending: AdditiveBlending,
  });
  readonly sky = this.material([skyVertex], [atmosphere, skyFragment], { depthWrite: false });
  readonly shadow = this.material([vertexFormat, shadowVertex], [atlas, shadowFragment], { colorWrite: false });

  setDaylight({ night, ...vectors }: Daylight): void {
    this.uniforms.night.value = night;
    for (const [name, vector] of Object.entries(vectors)) {
      this.uniforms[name as keyof typeof vectors].value.copy(vector);
    }
  }

  setAssets(assets: Assets): void {
    this.disposeTextures();
    const texture = new Texture(assets.atlas);
    texture.magFilter = NearestFilter;
    texture.minFilter = NearestMipmapLinearFilter;
    texture.needsUpdate = true;
    this.uniforms.atlas.value = texture;
    this.uniforms.atlasSize.value.set(assets.atlas.width, assets.atlas.height);
    this.uniforms.tiles.value = tileTexture(assets.table.baked.tiles);
  }

  dispose(): void {
    this.disposeTextures();
    this.columns.texture.dispose();
    for (const material of [...Object.values(this.layers), this.entity, this.far, this.halo, this.sky, this.shadow]) {
      material.dispose();
    }
  }

  private disposeTextures(): void {
    this.uniforms.atlas.value?.dispose();
    this.uniforms.atlas.value?.image.close();
    this.uniforms.tiles.value?.dispose();
  }

  private terrain(parameters: ShaderMaterialParameters): RawShaderMaterial {
    return this.material([vertexFormat, terrainVertex], [atlas, atmosphere, lighting, terrainFragment], parameters);
  }

  private material(vertex: string[], fragment: string[], parameters: ShaderMaterialParameters): RawShaderMaterial {
    return new RawShaderMaterial({
      glslVersion: GLSL3,
      uniforms: this.uniforms,
      vertexShader: [prelude, ...vertex].join("\n"),
      fragmentShader: [prelude, ...fragment].join("\n"),
      ...parameters,
    });
  }
}

function tileTexture(tiles: Tile[]): DataTexture {
  const rows = Math.ceil(tiles.length / TILES_IN_A_ROW);
  const data = new Float32Array(rows * TILES_IN_A_ROW * 8);
  tiles.forEach(({ x, y, width, height, maxLevel, frames = 1 }, index) => {
    data.set([x, y, width, height, maxLevel, frames], index * 8);
  });
  const texture = new DataTexture(data, TILES_IN_A_ROW * 2, rows, RGBAFormat, FloatType);
  texture.needsUpdate = true;
  return texture;
}

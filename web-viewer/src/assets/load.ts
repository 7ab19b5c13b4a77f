import { request, worldPath } from "../api/client";
import { type BakedModels, MODELS_VERSION, ModelTable } from "./models";

export interface Assets {
  /** The API path under which they lie. */
  folder: string;
  table: ModelTable;
  /** With alpha multiplied in, so that mipmaps take no colour from transparent texels. */
  atlas: ImageBitmap;
}

export async function loadAssets(world: string, hash: string, signal: AbortSignal): Promise<Assets> {
  const folder = `${worldPath(world)}/assets/${encodeURIComponent(hash)}`;
  const [baked, image] = await Promise.all([
    request(`${folder}/models.json`, { signal }).then((reply): Promise<BakedModels> => reply.json()),
    request(`${folder}/atlas.png`, { signal }).then((reply) => reply.blob()),
  ]);
  if (baked.version !== MODELS_VERSION) {
    throw new Error("The server is newer than this page. Reload the page.");
  }
  const atlas = await createImageBitmap(image, { premultiplyAlpha: "premultiply", colorSpaceConversion: "none" });
  return { folder, table: new ModelTable(baked), atlas };
}

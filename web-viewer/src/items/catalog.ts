import type { BlockType } from "../api/blocks";
import { apiUrl, getAll, worldPath } from "../api/client";
import type { ItemType } from "../api/items";
import { type Assets, loadAssets } from "../assets/load";
import { isVisible, type Tile } from "../assets/models";
import type { Workspace } from "../tools/workspace";
import { element } from "../ui/dom";
import { drawIcon, type Pixels } from "./icon";

const ICON_SIZE = 80;

const loaded = new WeakMap<Workspace, { hash: string; catalog: Promise<Catalog> }>();

/** The catalog of the packs that the world runs now. The assets' hash changes whenever they do. */
export function catalogOf(space: Workspace): Promise<Catalog> {
  const { world, view, signal } = space;
  const known = loaded.get(space);
  if (known?.hash === view.assetHash) {
    return known.catalog;
  }
  const catalog = Promise.all([
    getAll<BlockType>(`${worldPath(world.name)}/block-types`, signal),
    getAll<ItemType>(`${worldPath(world.name)}/item-types`, signal),
    view.assetHash === "" ? null : loadAssets(world.name, view.assetHash, signal).catch(() => null),
  ]).then(([blocks, items, assets]) => new Catalog(world.name, blocks, items, assets));
  catalog.catch(() => loaded.delete(space));
  loaded.set(space, { hash: view.assetHash, catalog });
  return catalog;
}

/** A world's block types and item types, with their icons. Without assets, letters stand in for blocks. */
export class Catalog {
  readonly blocks: Map<string, BlockType>;
  readonly items: Map<string, ItemType>;
  private readonly drawn = new Map<string, string | undefined>();

  constructor(
    private readonly world: string,
    blocks: BlockType[],
    items: ItemType[],
    private readonly assets: Assets | null,
  ) {
    this.blocks = new Map(blocks.map((block) => [block.name, block]));
    this.items = new Map(items.map((item) => [item.name, item]));
  }

  captionOf(item: string): string {
    return this.items.get(item)?.caption || item;
  }

  /** The item that places a block: its own, or else any that does. */
  itemFor(block: string): ItemType | undefined {
    return this.items.get(`${block}.item`) ?? [...this.items.values()].find((item) => item.placingBlock === block);
  }

  imageUrl(name: string): string {
    return apiUrl(`${worldPath(this.world)}/images?name=${encodeURIComponent(name)}`).href;
  }

  itemIcon(name: string): HTMLElement {
    const { image, block } = this.items.get(name)?.icon ?? {};
    if (image !== undefined) {
      return icon(this.imageUrl(image), this.captionOf(name), "sprite");
    }
    return icon(block === undefined ? undefined : this.pictureOf(block), this.captionOf(name));
  }

  blockIcon(name: string): HTMLElement {
    return icon(this.pictureOf(name), "");
  }

  private pictureOf(name: string): string | undefined {
    if (this.assets && !this.drawn.has(name)) {
      const { atlas, table } = this.assets;
      const block = table.baked.blocks.find((candidate) => candidate.name === name);
      const model = block && table.models[block.models[0][0]];
      const tiles: Pixels[] = [];
      const tileOf = (index: number) => {
        tiles[index] ??= readTile(atlas, table.baked.tiles[index]);
        return tiles[index];
      };
      this.drawn.set(name, model && isVisible(model) ? dataUrl(drawIcon(model, tileOf, ICON_SIZE)) : undefined);
    }
    return this.drawn.get(name);
  }
}

function icon(source: string | undefined, caption: string, look = ""): HTMLElement {
  const letters = element("span", {
    class: "icon",
    "aria-hidden": "true",
    "data-letters": [...caption].slice(0, 2).join(""),
  });
  if (source === undefined) {
    return letters;
  }
  const image = element("img", { class: `icon ${look}`, src: source, alt: "", draggable: "false" });
  image.addEventListener("error", () => image.replaceWith(letters));
  return image;
}

function surface(width: number, height: number): CanvasRenderingContext2D {
  const canvas = element("canvas", { width: `${width}`, height: `${height}` });
  return canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
}

function readTile(atlas: ImageBitmap, { x, y, width, height }: Tile): Pixels {
  const context = surface(width, height);
  context.drawImage(atlas, -x, -y);
  return context.getImageData(0, 0, width, height);
}

function dataUrl({ width, height, data }: Pixels): string {
  const context = surface(width, height);
  const image = context.createImageData(width, height);
  image.data.set(data);
  context.putImageData(image, 0, 0);
  return context.canvas.toDataURL();
}

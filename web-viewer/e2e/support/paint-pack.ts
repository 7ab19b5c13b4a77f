import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";

/** Colours that neither the sky nor the panels have. */
export const COLORS = {
  red: [255, 0, 0],
  green: [0, 255, 0],
  blue: [0, 0, 255],
  yellow: [255, 255, 0],
  cyan: [0, 255, 255],
  magenta: [255, 0, 255],
  black: [0, 0, 0],
};

export type Color = keyof typeof COLORS;

/** In the order of a block's faces: -X, +X, -Y, +Y, -Z, +Z. */
export const FACE_COLORS: Color[] = ["red", "green", "blue", "yellow", "cyan", "magenta"];

/**
 * Writes the pack `paint`. Its blocks are shadeless, so that they reach the screen in their exact colours: a cube of
 * each face colour, and `dice`, whose faces each have a black upper left quarter. Only `chalk` takes light. The
 * entity `marker` is a blue cube that stays where it is put.
 */
export function writePaintPack(folder: string): void {
  const write = (path: string, data: string | Buffer) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  };
  const block = (name: string, properties: object) => write(`blocks/${name}.json`, JSON.stringify(properties));
  write("package.json", JSON.stringify({ id: "paint", title: "Paint", version: "1.0" }));
  FACE_COLORS.forEach((color, index) => {
    write(
      `textures/blocks/${color}.png`,
      image(1 + 5 * index, 1 + 3 * index, () => COLORS[color]),
    );
    write(
      `textures/blocks/marked_${color}.png`,
      image(16, 16, (x, y) => COLORS[x < 8 && y < 8 ? "black" : color]),
    );
    block(color, { texture: color, shadeless: true });
  });
  block("dice", { "texture-faces": FACE_COLORS.map((color) => `marked_${color}`), rotation: "pipe", shadeless: true });
  write(
    "textures/blocks/chalk.png",
    image(2, 2, () => [255, 255, 255]),
  );
  block("chalk", { texture: "chalk" });
  write("entities/marker.json", JSON.stringify({ hitbox: [1, 1, 1], "body-type": "static" }));
  write(
    "skeletons/marker.json",
    JSON.stringify({ root: { nodes: [{ model: "paint:blue.model", offset: [-0.5, -0.5, -0.5] }] } }),
  );
  block("glow", { model: "none", emission: [15, 0, 0], "light-passing": true });
}

function image(width: number, height: number, colorAt: (x: number, y: number) => number[]): Buffer {
  const png = new PNG({ width, height });
  for (let index = 0; index < width * height; index++) {
    png.data.set([...colorAt(index % width, Math.floor(index / width)), 255], 4 * index);
  }
  return PNG.sync.write(png);
}

import { fileURLToPath } from "node:url";
import { expect, type Page } from "@playwright/test";
import { build, type Rolldown } from "vite";
import type * as Mixing from "../src/audio/mixer";
import type { Volumes } from "../src/view/settings";
import { api, expectColors, makeWorld, open, test } from "./support/viewer";

/** The sounds that the page has started, with the second in the file that each started from. */
async function recordSounds(page: Page): Promise<() => Promise<{ duration: number; from: number }[]>> {
  await page.addInitScript(() => {
    const started: object[] = [];
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when, from) {
      started.push({ duration: this.buffer?.duration, from });
      start.call(this, when, from);
    };
    Reflect.set(window, "started", started);
  });
  return () => page.evaluate(() => Reflect.get(window, "started"));
}

test("a door opens and its sound is played, and a paused loop goes on from where it is set", async ({ page }) => {
  const world = await makeWorld("door", { packs: ["base", "paint"] });
  await world.set([0, 20, -3], "paint:red");
  await world.set([0, 20, 0], "base:wooden_door");
  const sounds: { sound: string; variants: { duration: number }[] }[] = (
    await api("GET", "worlds/door/sounds?limit=500")
  ).items;
  const lengthOf = (name: string) =>
    expect.closeTo(sounds.find(({ sound }) => sound === name)?.variants[0].duration ?? 0, 2);
  const loop = await api("POST", "worlds/door/speakers", { sound: "ambient/rain", loop: true, paused: true });
  const started = await recordSounds(page);
  await open(page, "door", "0.5,20.5,3,0,0");
  await expectColors(page, ["other"]);
  // Any key lets sound play, and this one does nothing else.
  await page.keyboard.press("j");

  await api("POST", "worlds/door/blocks/0/20/0/interact", {});
  await expectColors(page, ["red"]);
  await expect.poll(started).toEqual([{ duration: lengthOf("blocks/door_open"), from: expect.any(Number) }]);

  await api("PATCH", `worlds/door/speakers/${loop.id}`, { paused: false, time: 1, pitch: 0.0625 });
  await expect.poll(async () => (await started())[1]?.duration).toEqual(lengthOf("ambient/rain"));
  expect((await started())[1].from).toBeGreaterThanOrEqual(1);
});

test("an offline context hears speakers panned, fainter from afar, and at the volumes that are set", async ({
  page,
}) => {
  const entry = fileURLToPath(new URL("../src/audio/mixer.ts", import.meta.url));
  const bundles = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry, formats: ["iife"], name: "mixing" } },
  });
  await page.addScriptTag({ content: (bundles as Rolldown.RolldownOutput[])[0].output[0].code });
  /** The left and right level of a constant signal of 1, heard from far out in the world. */
  const hear = (speaker: Partial<Mixing.Speaker>, volumes: Partial<Volumes> = {}, yaw = 0) =>
    page.evaluate(
      async ({ speaker, volumes, yaw }) => {
        const { Mixer } = Reflect.get(window, "mixing") as typeof Mixing;
        const context = new OfflineAudioContext(2, 8192, 44_100);
        const line = new Mixer(context, { master: 1, regular: 1, ambient: 1, music: 1, ui: 1, ...volumes }).line(
          speaker.channel ?? "regular",
        );
        line.adjust({ volume: 1, pos: null, stereo: false, ...speaker } as Mixing.Speaker, {
          pos: [900_000, 0, 0],
          yaw,
        });
        const signal = new ConstantSourceNode(context);
        signal.connect(line.input);
        signal.start();
        const output = await context.startRendering();
        return [0, 1].map((side) => Math.abs(Number(output.getChannelData(side)[8191].toFixed(3))));
      },
      { speaker, volumes, yaw },
    );

  expect(await hear({ pos: [900_001, 0, 0] })).toEqual([0, 1]);
  expect(await hear({ pos: [899_996, 0, 0] })).toEqual([0.25, 0]);
  expect(await hear({ pos: [900_000, 0, -2] })).toEqual([0.354, 0.354]);
  expect(await hear({ pos: [900_000, 0, -2] }, {}, Math.PI / 2)).toEqual([0, 0.5]);
  expect(await hear({ pos: [900_004, 0, 0], stereo: true })).toEqual([1, 1]);
  expect(await hear({ channel: "music", volume: 0.8 }, { music: 0.5, master: 0.5, regular: 0 })).toEqual([0.2, 0.2]);
  expect(await hear({ volume: 40 }, { music: 0 })).toEqual([1, 1]);
});

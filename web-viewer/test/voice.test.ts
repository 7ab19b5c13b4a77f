import { expect, test } from "vitest";
import type { Speaker } from "../src/audio/mixer";
import { timeToPlay } from "../src/audio/voice";

const SPEAKER = { time: 1, pitch: 2, playing: true, loop: false, duration: 10 } as Speaker;

test("a late start follows the speaker's clock, but a sound that has just begun is played whole", () => {
  expect(timeToPlay(SPEAKER, 0.3)).toBe(1);
  expect(timeToPlay(SPEAKER, 3)).toBe(7);
  expect(timeToPlay({ ...SPEAKER, loop: true }, 6)).toBe(3);
  expect(timeToPlay({ ...SPEAKER, playing: false }, 6)).toBe(1);
});

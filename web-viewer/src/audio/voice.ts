import type { Ears, Line, Speaker } from "./mixer";
import { playBuffer, playStream, type SoundCache, type Source } from "./sources";

/** A sound that does not loop may start this late and still be played whole, as when its file is first fetched. */
const GRACE_SECONDS = 1.5;

/** Where in its file a speaker is to be heard, some seconds after the server told of it. */
export function timeToPlay({ time, pitch, playing, loop, duration }: Speaker, elapsed: number): number {
  const now = time + (playing ? elapsed * pitch : 0);
  if (loop) {
    return duration > 0 ? now % duration : time;
  }
  return elapsed < GRACE_SECONDS ? time : now;
}

/** Plays one speaker, and follows what the server says of it. */
export class Voice {
  private source: Source | undefined;
  private toldAt = performance.now();
  /** Counts starts and stops, so that a file which arrives for an earlier start is not played. */
  private turn = 0;

  constructor(
    private speaker: Speaker,
    private readonly line: Line,
    private readonly sounds: SoundCache,
    private readonly ears: () => Ears,
    private readonly ended: () => void,
  ) {}

  /** Takes the members over, and says whether the speaker must be started again. */
  update(speaker: Speaker, seeked: boolean): boolean {
    const restart = seeked || speaker.url !== this.speaker.url || speaker.playing !== this.speaker.playing;
    this.speaker = speaker;
    this.toldAt = performance.now();
    this.adjust();
    return restart;
  }

  /** Plays from where the speaker's clock stands, unless it is paused. */
  async start(): Promise<void> {
    this.silence();
    const { turn, speaker } = this;
    if (!speaker.playing) {
      return;
    }
    const url = new URL(speaker.url.replace(/^\//, ""), document.baseURI).href;
    const from = () => timeToPlay(this.speaker, (performance.now() - this.toldAt) / 1000);
    if (speaker.stream === undefined) {
      const buffer = await this.sounds.get(url).catch(() => undefined);
      if (turn !== this.turn) {
        return;
      }
      if (!buffer) {
        return this.ended();
      }
      this.source = playBuffer(buffer, from(), this.line.input, this.ended);
    } else {
      this.source = playStream(url, from, this.line.input, this.ended);
    }
    this.adjust();
  }

  adjust(): void {
    const doppler = this.line.adjust(this.speaker, this.ears());
    this.source?.set(this.speaker.pitch * doppler, this.speaker.loop);
  }

  close(): void {
    this.silence();
    this.line.close();
  }

  private silence(): void {
    this.turn++;
    this.source?.stop();
    this.source = undefined;
  }
}

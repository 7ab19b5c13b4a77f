/** A file that is being played. */
export interface Source {
  set(rate: number, loop: boolean): void;
  stop(): void;
}

/** About three minutes of mono sound. */
const CACHE_SAMPLES = 8_000_000;

/** Decoded sounds, of which the least lately played are let go. */
export class SoundCache {
  private readonly sounds = new Map<string, { decoded: Promise<AudioBuffer>; samples: number }>();

  constructor(private readonly context: BaseAudioContext) {}

  get(url: string): Promise<AudioBuffer> {
    const sound = this.sounds.get(url) ?? { decoded: this.decode(url), samples: 0 };
    this.sounds.delete(url);
    this.sounds.set(url, sound);
    sound.decoded.then(
      ({ length, numberOfChannels }) => {
        sound.samples = length * numberOfChannels;
        this.trim();
      },
      () => this.sounds.delete(url),
    );
    return sound.decoded;
  }

  private async decode(url: string): Promise<AudioBuffer> {
    return this.context.decodeAudioData(await (await fetch(url)).arrayBuffer());
  }

  private trim(): void {
    let total = [...this.sounds.values()].reduce((sum, { samples }) => sum + samples, 0);
    for (const [url, { samples }] of this.sounds) {
      if (total > CACHE_SAMPLES && this.sounds.size > 1) {
        this.sounds.delete(url);
        total -= samples;
      }
    }
  }
}

export function playBuffer(buffer: AudioBuffer, from: number, output: AudioNode, ended: () => void): Source {
  const node = new AudioBufferSourceNode(output.context, { buffer });
  node.connect(output);
  node.onended = ended;
  node.start(0, from);
  return {
    set(rate, loop) {
      node.playbackRate.value = rate;
      node.loop = loop;
    },
    stop() {
      node.onended = null;
      node.stop();
      node.disconnect();
    },
  };
}

/** Plays a file as it arrives. `from` is asked once the file is open, since the speaker's clock has run on by then. */
export function playStream(url: string, from: () => number, output: AudioNode, ended: () => void): Source {
  const element = new Audio(url);
  const node = new MediaElementAudioSourceNode(output.context as AudioContext, { mediaElement: element });
  node.connect(output);
  element.preservesPitch = false;
  element.onended = element.onerror = ended;
  element.onloadedmetadata = () => {
    element.currentTime = from();
    // A refusal leaves it silent, and being stopped before it has begun is no fault.
    element.play().catch(() => {});
  };
  return {
    set(rate, loop) {
      element.playbackRate = Math.min(16, Math.max(1 / 16, rate));
      element.loop = loop;
    },
    stop() {
      element.onended = element.onerror = element.onloadedmetadata = null;
      element.removeAttribute("src");
      element.load();
      node.disconnect();
    },
  };
}

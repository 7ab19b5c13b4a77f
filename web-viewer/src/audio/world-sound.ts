import type { Rpc } from "../stream/calls";
import type { Volumes } from "../view/settings";
import { type Ears, Mixer, type Speaker } from "./mixer";
import { SoundCache } from "./sources";
import { Voice } from "./voice";

interface Output {
  context: AudioContext;
  mixer: Mixer;
  sounds: SoundCache;
}

/** Plays the speakers that a connection is told of. While the browser holds sound back, it only keeps their clocks. */
export class WorldSound {
  private readonly voices = new Map<number, Voice>();
  private output: Output | undefined;
  private ears: Ears = { pos: [0, 0, 0], yaw: 0 };

  constructor(
    { notifications }: Rpc,
    private volumes: Volumes,
    private readonly changed: () => void,
    signal: AbortSignal,
  ) {
    notifications.on("audio.play", (params) => this.play(params as Speaker));
    notifications.on("audio.update", (params) => this.update(params as Speaker));
    notifications.on("audio.stop", (params) => {
      const { id, reason } = params as Speaker & { reason: string };
      // One that has ended on the server started a little late here, and plays out.
      if (reason !== "ended" || this.blocked) {
        this.remove(id);
      }
    });
    for (const gesture of ["pointerup", "keydown"]) {
      document.addEventListener(gesture, () => this.allow(), { signal, capture: true });
    }
    signal.addEventListener("abort", () => {
      this.silence();
      this.output?.context.close();
    });
  }

  /** Whether there has been something to play, and the browser does not let it. */
  get blocked(): boolean {
    return this.output !== undefined && this.output.context.state !== "running";
  }

  allow(): void {
    const { context } = this.open();
    if (context.state !== "running" && context.state !== "closed") {
      context.resume().catch(() => {});
    }
  }

  setVolumes(volumes: Volumes): void {
    this.volumes = volumes;
    this.output?.mixer.setVolumes(volumes);
  }

  listenFrom(ears: Ears): void {
    this.ears = ears;
    for (const voice of this.voices.values()) {
      voice.adjust();
    }
  }

  /** Ends all speakers. A new connection is told again of those that still play. */
  silence(): void {
    for (const id of [...this.voices.keys()]) {
      this.remove(id);
    }
  }

  private play(speaker: Speaker): void {
    const { mixer, sounds } = this.open();
    this.remove(speaker.id);
    const voice = new Voice(
      speaker,
      mixer.line(speaker.channel),
      sounds,
      () => this.ears,
      () => this.remove(speaker.id),
    );
    this.voices.set(speaker.id, voice);
    if (!this.blocked) {
      voice.start();
    }
  }

  private update(speaker: Speaker & { seeked?: boolean }): void {
    const voice = this.voices.get(speaker.id);
    if (!voice) {
      this.play(speaker);
    } else if (voice.update(speaker, speaker.seeked ?? false) && !this.blocked) {
      voice.start();
    }
  }

  private remove(id: number): void {
    this.voices.get(id)?.close();
    this.voices.delete(id);
  }

  private open(): Output {
    if (!this.output) {
      const context = new AudioContext();
      this.output = { context, mixer: new Mixer(context, this.volumes), sounds: new SoundCache(context) };
      context.onstatechange = () => {
        for (const voice of this.blocked ? [] : this.voices.values()) {
          voice.start();
        }
        this.changed();
      };
      this.changed();
    }
    return this.output;
  }
}

import type { Speaker } from "../api/types";
import type { Volumes } from "../view/settings";
import { along, clamp, type Vec3 } from "../world/space";

export type { Speaker };

/** Where the listener is, and the yaw that it faces. */
export interface Ears {
  pos: Vec3;
  yaw: number;
}

/** In cells a second. */
const SPEED_OF_SOUND = 343;

/** One speaker's way into the mix: its volume, its place, and then its channel. */
export class Line {
  readonly input: GainNode;
  private readonly panner: PannerNode;
  private positioned: boolean | undefined;

  constructor(private readonly channel: AudioNode) {
    this.input = new GainNode(channel.context);
    this.panner = new PannerNode(channel.context, { distanceModel: "inverse", refDistance: 1, rolloffFactor: 1 });
    this.panner.connect(channel);
  }

  /**
   * Sets the volume and place, and gives the factor of the Doppler effect. The context's listener stays at the origin,
   * and sounds are placed around it: that keeps them precise far out, and works in every browser.
   */
  adjust({ volume, pos, stereo, velocity = [0, 0, 0] }: Speaker, ears: Ears): number {
    const positioned = pos !== null && !stereo;
    this.input.gain.value = clamp(volume, 0, 1);
    if (positioned !== this.positioned) {
      this.positioned = positioned;
      this.input.disconnect();
      this.input.connect(positioned ? this.panner : this.channel);
    }
    if (!positioned) {
      return 1;
    }
    const [x, y, z] = along(pos, ears.pos, -1);
    const [sin, cos] = [Math.sin(ears.yaw), Math.cos(ears.yaw)];
    this.panner.positionX.value = x * cos - z * sin;
    this.panner.positionY.value = y;
    this.panner.positionZ.value = x * sin + z * cos;
    const receding = (velocity[0] * x + velocity[1] * y + velocity[2] * z) / Math.max(1, Math.hypot(x, y, z));
    return 1 / clamp(1 + receding / SPEED_OF_SOUND, 0.5, 2);
  }

  close(): void {
    this.input.disconnect();
    this.panner.disconnect();
  }
}

/** The channels and the master volume. */
export class Mixer {
  private readonly gains: Record<keyof Volumes, GainNode>;

  constructor(context: BaseAudioContext, volumes: Volumes) {
    const master = new GainNode(context);
    const channel = () => {
      const gain = new GainNode(context);
      gain.connect(master);
      return gain;
    };
    master.connect(context.destination);
    this.gains = { master, regular: channel(), ambient: channel(), music: channel(), ui: channel() };
    this.setVolumes(volumes);
  }

  setVolumes(volumes: Volumes): void {
    for (const [name, node] of Object.entries(this.gains)) {
      node.gain.value = volumes[name as keyof Volumes];
    }
  }

  /** A channel that this version does not know counts as `regular`. */
  line(channel: string): Line {
    return new Line(Object.entries(this.gains).find(([name]) => name === channel)?.[1] ?? this.gains.regular);
  }
}

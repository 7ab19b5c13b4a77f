import type { World } from "../api/client";
import type { CameraMode } from "../camera/pose";
import type { Settings } from "../view/settings";
import type { ViewStatus } from "../view/world-handle";
import type { Vec3 } from "../world/space";
import { button, element, setText } from "./dom";
import { logoImage } from "./page";
import { helpPanel, settingsPanel } from "./panels";

export interface HudActions {
  setMode(mode: CameraMode): void;
  goToSpawn(): void;
  allowSound(): void;
  configure(change: Partial<Settings>): void;
}

/** The bars and readouts over a world's canvas. */
export class Hud {
  readonly root: HTMLElement;
  private readonly state = element("span", { class: "state" }, "Loading");
  private readonly progress = element("progress", { max: "1", value: "0", "aria-label": "Loading the world" });
  private readonly problem = element("p", { class: "banner", role: "alert" });
  private readonly aimPosition = element("code", { id: "aim-position" });
  private readonly aimBlock = element("span", { id: "aim-block" });
  private readonly cameraPosition = element("code", { id: "camera-position" });
  private readonly modes: Record<CameraMode, HTMLButtonElement>;
  private readonly sound: HTMLButtonElement;

  constructor(world: World, canvas: HTMLCanvasElement, settings: Settings, actions: HudActions) {
    // The keys steer the camera only while the canvas has the focus, so these buttons hand it back.
    const cameraButton = (text: string, action: () => void) =>
      button(text, () => {
        action();
        canvas.focus();
      });
    this.modes = {
      orbit: cameraButton("Orbit", () => actions.setMode("orbit")),
      map: cameraButton("Map", () => actions.setMode("map")),
      fly: cameraButton("Fly", () => actions.setMode("fly")),
      walk: cameraButton("Walk", () => actions.setMode("walk")),
    };
    this.sound = cameraButton("Turn sound on", actions.allowSound);
    this.sound.hidden = true;
    const title = element(
      "header",
      { class: "bar title" },
      element("a", { href: "#/", "aria-label": "All worlds", title: "All worlds" }, logoImage()),
      element("h1", {}, world.name),
      this.state,
      this.sound,
    );
    const tools = element(
      "nav",
      { class: "bar tools", "aria-label": "View" },
      ...Object.values(this.modes),
      cameraButton("Spawn", actions.goToSpawn),
      ...settingsPanel(settings, actions.configure),
      ...helpPanel(),
    );
    const readout = element(
      "dl",
      { class: "bar readout" },
      element("dt", {}, "Looking at"),
      element("dd", {}, this.aimPosition, " ", this.aimBlock),
      element("dt", {}, "Camera"),
      element("dd", {}, this.cameraPosition),
      element("dt", {}, "Spawn"),
      element("dd", {}, element("code", {}, position(world.spawn))),
    );
    const overlay = element("div", { class: "overlay" }, this.progress, title, tools, this.problem, readout);
    this.root = element("main", { class: "world", "data-state": "loading" }, canvas, overlay);
  }

  /** Puts a part between the bars. */
  add(part: HTMLElement): void {
    this.problem.before(part);
  }

  show({ state, problem, progress, revision, pose, aim, soundBlocked }: ViewStatus): void {
    // An edit being meshed is loading too, but too briefly to tell the user.
    const loading = state === "loading" && progress < 0.98;
    this.root.dataset.state = state;
    this.root.dataset.revision = `${revision}`;
    this.state.className = `state ${loading ? "loading" : problem ? "interrupted" : "live"}`;
    setText(this.state, loading ? `Loading ${Math.floor(100 * progress)}%` : problem ? "Interrupted" : "Live");
    this.progress.hidden = !loading;
    this.progress.value = progress;
    this.sound.hidden = !soundBlocked;
    setText(this.problem, problem);
    setText(this.aimPosition, aim ? position(aim.pos) : "");
    setText(this.aimBlock, aim?.block ?? "nothing");
    setText(this.cameraPosition, position(pose.eye));
    for (const [mode, control] of Object.entries(this.modes)) {
      control.setAttribute("aria-pressed", `${mode === pose.mode}`);
    }
  }
}

function position(point: Vec3): string {
  return point.map(Math.floor).join(", ");
}

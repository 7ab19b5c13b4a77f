import { ApiError, getJson, type World, worldPath } from "../api/client";
import { formatPose, type Pose, parsePose } from "../camera/pose";
import { WorldRenderer } from "../render/renderer";
import { signInLink, worldLink } from "../route";
import { mountTools } from "../tools/mount";
import { Workspace } from "../tools/workspace";
import { loadSettings, saveSettings } from "../view/settings";
import type { WorldHandle } from "../view/world-handle";
import { WorldView } from "../view/world-view";
import { element, link } from "./dom";
import { Hud } from "./hud";
import { showMessage } from "./page";

const RETRY_MS = 3000;
/** Browsers limit how often a page may rewrite its address. */
const ADDRESS_DELAY_MS = 400;

export async function showWorld(
  root: HTMLElement,
  { name, query }: { name: string; query: URLSearchParams },
  leaving: AbortSignal,
): Promise<void> {
  const closing = new AbortController();
  const signal = AbortSignal.any([leaving, closing.signal]);
  const fetchWorld = () => getJson<World>(worldPath(name), signal);
  const refuse = () => {
    closing.abort();
    const text = `There is no world “${name}”, or it is private and you have not signed in with a token for it.`;
    showMessage(root, "World not found", text, link(signInLink(name), "Sign in"), link("#/", "All worlds"));
  };

  let world: World | undefined;
  while (!world) {
    try {
      world = await fetchWorld();
    } catch (error) {
      if (isRefusal(error)) {
        return refuse();
      }
      if (!(error instanceof ApiError && error.passing)) {
        throw error;
      }
      showMessage(root, "The world is not available", `${error.message} Trying again…`, link("#/", "All worlds"));
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
  // A browser does not say why a socket failed, so the REST route tells a lost world from a lost connection.
  open(root, world, query, signal, () => fetchWorld().catch((error) => isRefusal(error) && refuse()));
}

function isRefusal(error: unknown): boolean {
  return error instanceof ApiError && [401, 403, 404].includes(error.status);
}

function open(root: HTMLElement, world: World, query: URLSearchParams, signal: AbortSignal, disconnected: () => void) {
  const canvas = element("canvas", {
    tabindex: "0",
    role: "application",
    "aria-label": `The world ${world.name}. W, A, S and D move the camera, and the arrow keys turn it.`,
  });
  const renderer = WorldRenderer.create(canvas);
  if (!renderer) {
    const text = "This browser gives the page no WebGL 2. Turn on hardware acceleration, or use another browser.";
    return showMessage(root, "The world cannot be drawn", text, link("#/", "All worlds"));
  }

  let settings = loadSettings(query, renderer.software);
  let radiusInLink = query.has("radius");
  let address = "";
  let addressTimer = 0;
  let lastPose = parsePose(query);
  const moved = (pose: Pose) => {
    lastPose = pose;
    const radius = radiusInLink ? `&radius=${settings.radius}` : "";
    const time = settings.dayTime === null ? "" : `&time=${Number(settings.dayTime.toFixed(3))}`;
    const next = `${worldLink(world.name)}?${formatPose(pose)}${radius}${time}`;
    // A walker who pushes against a wall reports the same pose in every frame, which must not put this off for ever.
    if (next === address) {
      return;
    }
    address = next;
    clearTimeout(addressTimer);
    addressTimer = window.setTimeout(() => {
      if (!signal.aborted) {
        history.replaceState(null, "", next);
      }
    }, ADDRESS_DELAY_MS);
  };
  const hud = new Hud(world, canvas, settings, {
    setMode: (mode) => view.setMode(mode),
    goToSpawn: () => view.goToSpawn(),
    allowSound: () => view.allowSound(),
    configure: (change) => {
      saveSettings(change);
      settings = { ...settings, ...change };
      radiusInLink &&= change.radius === undefined;
      view.configure(settings);
      if (lastPose) {
        moved(lastPose);
      }
    },
  });
  document.title = `${world.name} · Voxelyard`;
  root.replaceChildren(hud.root);
  canvas.focus({ focusVisible: false });
  const view: WorldHandle = new WorldView(world, canvas, renderer, parsePose(query), settings, signal);
  view.events.on("status", (status) => hud.show(status));
  view.events.on("moved", moved);
  view.events.on("disconnected", disconnected);
  const space = new Workspace(world, view, canvas, signal);
  hud.add(space.root);
  space.attempt(mountTools(space));
}

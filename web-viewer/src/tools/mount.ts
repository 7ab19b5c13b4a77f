import { allows, currentSession } from "../api/session";
import type { Builder } from "../build/builder";
import { mountExchange } from "../exchange/mount";
import { watchOwnEdits } from "../history/own-edits";
import type { Target } from "../world/pick";
import type { Drawer, Workspace } from "./workspace";

/** Offers the tools that the visitor's role allows. The code of each is fetched when it is first wanted. */
export async function mountTools(space: Workspace): Promise<void> {
  const { view, world } = space;
  const session = currentSession(space.signal).catch(() => null);
  let builder: Promise<Builder> | undefined;
  let building = false;

  const inspect = async (target: Target | null, focus: boolean) => {
    if (target) {
      const [inspector, who] = await Promise.all([import("../inspect/inspector"), session]);
      inspector.inspect(space, target, { editable: allows(who, "builder", world.name), focus });
    } else if (focus) {
      space.tell("Nothing lies under the dot. Click or tap a block to inspect it.");
    }
  };
  space.addTool("Inspect", "KeyI", "I", () => space.attempt(inspect(view.target(), true)));
  view.events.on("pick", (pick) => {
    if (space.onPick) {
      space.onPick(pick);
    } else if (building && builder) {
      space.attempt(builder.then((tools) => tools.onPick(pick)));
    } else if (pick.gesture === "primary" && document.pointerLockElement === null) {
      space.attempt(inspect(pick.target, false));
    }
  });

  let history: Drawer | undefined;
  const toggleHistory = async () => {
    const [{ openHistory }, who] = await Promise.all([import("../history/panel"), session]);
    if (history?.isOpen) {
      history.close();
    } else {
      history = openHistory(space, allows(who, "builder", world.name));
    }
  };
  space.addTool("History", "KeyH", "H", () => space.attempt(toggleHistory()));

  const who = await session;
  if (allows(who, "builder", world.name)) {
    watchOwnEdits(space);
    const setBuilding = (on: boolean) => {
      building = on;
      toggle.setAttribute("aria-pressed", `${on}`);
      builder ??= import("../build/builder").then(({ Builder }) => new Builder(space));
      space.attempt(builder.then((tools) => tools.setActive(building)));
    };
    const toggle = space.addTool("Build", "KeyB", "B", () => {
      setBuilding(!building);
      space.canvas.focus();
    });
    toggle.setAttribute("aria-pressed", "false");
    // A builder who walks has their hands ready, and afterwards is as before.
    let beforeWalk: boolean | undefined;
    const onPlayer = (id: number | null) => {
      if (id !== null && beforeWalk === undefined) {
        beforeWalk = building;
        setBuilding(true);
      } else if (id === null && beforeWalk !== undefined) {
        setBuilding(beforeWalk);
        beforeWalk = undefined;
      }
    };
    view.events.on("player", onPlayer);
    onPlayer(view.playerId);
  }
  mountExchange(space, allows(who, "builder", world.name));
  if (allows(who, "admin", world.name)) {
    let show: (() => Drawer) | undefined;
    let drawer: Drawer | undefined;
    const toggleConsole = async () => {
      const { scriptConsole } = await import("../console/console");
      show ??= scriptConsole(space);
      if (drawer?.isOpen) {
        drawer.close();
      } else {
        drawer = show();
      }
    };
    space.addTool("Console", "Backquote", "`", () => space.attempt(toggleConsole()));
  }
}

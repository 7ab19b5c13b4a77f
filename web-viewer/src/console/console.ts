import type { Drawer, Workspace } from "../tools/workspace";
import { button, element } from "../ui/dom";
import "./console.css";
import { scriptLog } from "./log";
import { Prompt } from "./prompt";

/** Gives the function that opens an admin's console. What was typed and answered lasts as long as the page. */
export function scriptConsole(space: Workspace): () => Drawer {
  const prompt = new Prompt(space.world.name, space.signal);
  return () => {
    const drawer = space.openDrawer("Console", "console");
    let leavingLog = new AbortController();
    const choose = (log: boolean) => {
      leavingLog.abort();
      leavingLog = new AbortController();
      luaTab.setAttribute("aria-pressed", `${!log}`);
      logTab.setAttribute("aria-pressed", `${log}`);
      if (log) {
        drawer.show(...scriptLog(space.world.name, AbortSignal.any([leavingLog.signal, drawer.signal])));
      } else {
        drawer.show(prompt.transcript, prompt.form);
        prompt.scrollToEnd();
        prompt.input.focus();
      }
    };
    const luaTab = button("Lua", () => choose(false));
    const logTab = button("Script log", () => choose(true));
    drawer.heading.after(element("div", { class: "tabs" }, luaTab, logTab));
    choose(false);
    return drawer;
  };
}

import { messageOf } from "./api/client";
import { parseRoute } from "./route";
import { link } from "./ui/dom";
import { showMessage } from "./ui/page";
import { showSignIn } from "./ui/sign-in";
import "./ui/style.css";
import { showGallery } from "./ui/gallery";

const root = document.getElementById("app") as HTMLElement;
let leaving = new AbortController();

/** Each page gets a signal, and lets go of all that it holds when the signal aborts. */
async function showRoute(signal: AbortSignal): Promise<void> {
  const route = parseRoute(location.hash);
  switch (route.page) {
    case "worlds":
      return showGallery(root, signal);
    case "sign-in":
      return showSignIn(root, route, signal);
    case "world": {
      // three.js is most of the code, and only this page needs it.
      const { showWorld } = await import("./ui/world-page");
      return showWorld(root, route, signal);
    }
    case "packs":
      return (await import("./admin/packs-page")).showPacks(root, signal);
    case "tokens":
      return (await import("./admin/tokens-page")).showTokens(root, signal);
    case "unknown":
      return showMessage(root, "No such page", "Nothing has this address.", link("#/", "All worlds"));
  }
}

function navigate(): void {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  showRoute(signal).catch((error: unknown) => {
    if (!signal.aborted) {
      leaving.abort();
      const retry = link(location.href, "Try again");
      retry.onclick = () => location.reload();
      showMessage(root, "This page could not be shown", messageOf(error), retry);
    }
  });
}

window.addEventListener("hashchange", navigate);
navigate();

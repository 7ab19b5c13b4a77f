import { apiUrl, getJson, messageOf, type Page, type WorldSummary, worldPath } from "../api/client";
import { allows, currentSession, type Session } from "../api/session";
import { worldLink } from "../route";
import { accountControls } from "./account";
import { button, counted, element, link, problemLine } from "./dom";
import { watchDrops } from "./drop";
import { showPage } from "./page";

/** Fills rows of one to three cards. */
const PAGE_SIZE = 24;

type WorldForms = typeof import("../admin/world-forms");

export async function showGallery(root: HTMLElement, signal: AbortSignal): Promise<void> {
  const fetchPage = (query = "") => getJson<Page<WorldSummary>>(`worlds?limit=${PAGE_SIZE}${query}`, signal);
  const [session, first] = await Promise.all([currentSession(signal), fetchPage()]);
  const problem = problemLine();
  const report = (error: unknown) => problem.replaceChildren(messageOf(error));
  const withForms = (open: (forms: WorldForms) => Promise<void>) => {
    problem.replaceChildren();
    import("../admin/world-forms").then(open).catch(report);
  };

  const card = (world: WorldSummary): HTMLElement => {
    const changed = (now: WorldSummary | null) => {
      const successor = now && card(now);
      item.replaceWith(...(successor ? [successor] : []));
      nothing.hidden = list.childElementCount > 0;
      (successor?.querySelector("button") ?? root.querySelector("h1"))?.focus();
    };
    const edit = () => withForms((forms) => forms.editWorld(world, allows(session, "admin"), changed, signal));
    const item = worldCard(world, allows(session, "admin", world.name) ? edit : undefined);
    return item;
  };
  const list = element("ul", { class: "worlds" }, ...first.items.map(card));
  const nothing = element("p", { class: "nothing" }, emptyText(session));
  nothing.hidden = first.items.length > 0;

  let { next } = first;
  const more = button("More worlds", async () => {
    more.disabled = true;
    try {
      const page = await fetchPage(`&cursor=${encodeURIComponent(next ?? "")}`);
      const cards = page.items.map(card);
      list.append(...cards);
      cards[0]?.querySelector("a")?.focus();
      next = page.next;
      more.hidden = next === null;
    } catch (error) {
      report(error);
    }
    more.disabled = false;
  });
  more.hidden = next === null;

  const actions: HTMLElement[] = session ? [link("#/packs", "Packs")] : [];
  if (session?.role === "admin") {
    actions.push(link("#/tokens", "Tokens"));
  }
  if (allows(session, "admin")) {
    const uploadWorld = (file?: File) =>
      import("../admin/world-copies").then((copies) => copies.uploadWorld(file, signal)).catch(report);
    watchDrops("Drop a world archive or a zipped VoxelCore save", uploadWorld, signal);
    actions.push(button("Upload a world", () => uploadWorld()));
    actions.push(button("New world", () => withForms((forms) => forms.createWorld(signal)), { class: "primary" }));
  }
  showPage(root, "Worlds", [problem, list, nothing, more], { account: accountControls(session, report), actions });
}

function emptyText(session: Session | null): string {
  if (!session) {
    return "There are no public worlds. Sign in to see private ones.";
  }
  return allows(session, "admin") ? "There are no worlds yet." : "There are no worlds for this token yet.";
}

function worldCard(world: WorldSummary, edit: (() => void) | undefined): HTMLElement {
  const source = apiUrl(`${worldPath(world.name)}/map.png`).href;
  const map = element("img", { loading: "lazy", src: source, alt: "" });
  map.addEventListener("error", () => map.remove());
  const badges = [world.visibility, ...(world.paused ? ["paused"] : [])];
  return element(
    "li",
    {},
    element("div", { class: "map" }, map),
    element("p", { class: "badges" }, ...badges.map((text) => element("span", { class: `badge ${text}` }, text))),
    element(
      "div",
      { class: "about" },
      element("h2", {}, element("a", { href: worldLink(world.name) }, world.name)),
      edit ? button("Edit", edit, { "aria-label": `Edit ${world.name}` }) : "",
      element("p", { class: "muted" }, `${world.generator} · ${counted(world.revision, "revision")}`),
      element("p", { class: "muted" }, `Packs: ${world.packs.join(", ") || "none"}`),
    ),
  );
}

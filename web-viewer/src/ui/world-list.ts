import { getJson, messageOf, type Page, type WorldSummary } from "../api/client";
import { currentSession, type Session, signOut } from "../api/session";
import { signInLink, worldLink } from "../route";
import { button, type Child, element, link } from "./dom";
import { showPage } from "./page";

export async function showWorldList(root: HTMLElement, signal: AbortSignal): Promise<void> {
  const [session, first] = await Promise.all([currentSession(signal), getJson<Page<WorldSummary>>("worlds", signal)]);
  const list = element("ul", { class: "worlds" }, ...first.items.map(card));
  const problem = element("p", { role: "alert", class: "problem" });
  const report = (error: unknown) => problem.replaceChildren(messageOf(error));
  let { next } = first;
  const more = button("More worlds", async () => {
    more.disabled = true;
    try {
      const page = await getJson<Page<WorldSummary>>(`worlds?cursor=${encodeURIComponent(next ?? "")}`, signal);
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
  const empty = session
    ? "There are no worlds for this token yet. An admin makes one with POST api/v1/worlds."
    : "There are no public worlds. Sign in to see private ones.";
  const content = first.items.length > 0 ? list : element("p", {}, empty);
  showPage(root, "Worlds", [content, more, problem], account(session, report));
}

function account(session: Session | null, report: (error: unknown) => void): Child[] {
  if (!session) {
    return [link(signInLink(), "Sign in")];
  }
  return [
    element("span", { class: "muted" }, `Signed in as ${session.name} (${session.role})`),
    button("Sign out", () => signOut().then(() => location.reload(), report)),
  ];
}

function card(world: WorldSummary): HTMLElement {
  const facts = [
    ["Generator", world.generator],
    ["Packs", world.packs.join(", ") || "none"],
    ["Height", `${world.minY} to ${world.maxY}`],
    ["Revision", world.revision.toLocaleString("en")],
  ];
  return element(
    "li",
    {},
    element(
      "h2",
      {},
      element("a", { href: worldLink(world.name) }, world.name),
      element("span", { class: `badge ${world.visibility}` }, world.visibility),
    ),
    element("dl", {}, ...facts.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)])),
  );
}

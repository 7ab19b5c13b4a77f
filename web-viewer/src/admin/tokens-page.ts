import { getAll, messageOf, request, sendJson } from "../api/client";
import { currentSession, type Session } from "../api/session";
import type { Token } from "../api/types";
import { signInLink } from "../route";
import { accountControls } from "../ui/account";
import { openDialog } from "../ui/dialog";
import { button, element, link, problemLine } from "../ui/dom";
import { choice, field, onSubmit, submitButton, verbatimInput } from "../ui/forms";
import { showMessage, showPage } from "../ui/page";
import "./admin.css";

const ROLES = { viewer: "Viewer: reads and watches", builder: "Builder: also edits", admin: "Admin: also manages" };
const CORNER = { placeholder: "x, y, z", pattern: "\\s*-?\\d+([\\s,]+-?\\d+){2}\\s*", title: "Three whole numbers" };

/** Lists, makes and revokes the tokens that an admin reaches. */
export async function showTokens(root: HTMLElement, signal: AbortSignal): Promise<void> {
  const session = await currentSession(signal);
  if (session?.role !== "admin") {
    return showMessage(root, "Tokens", "Sign in as an admin to manage tokens.", link(signInLink(), "Sign in"));
  }
  const list = element("ul", { class: "packs tokens" });
  const nothing = element("p", { class: "nothing" }, "There are no tokens yet, apart from the server's admin token.");
  const refresh = async () => {
    const tokens = await getAll<Token>("tokens", signal);
    list.replaceChildren(...tokens.toReversed().map((token) => card(token, () => revoke(token, refresh, signal))));
    nothing.hidden = tokens.length > 0;
  };
  await refresh();
  const problem = problemLine();
  const create = button("New token", () => createToken(session, refresh, signal), { class: "primary" });
  showPage(root, "Tokens", [problem, list, nothing], {
    account: accountControls(session, (error) => problem.replaceChildren(messageOf(error))),
    actions: [link("#/", "All worlds"), create],
  });
}

function card({ name, role, worlds, box }: Token, onRevoke: () => void): HTMLElement {
  const reach = [worlds?.join(", ") ?? "all worlds", box && `from ${box.from.join(", ")} to ${box.to.join(", ")}`];
  return element(
    "li",
    {},
    element(
      "div",
      {},
      element("h2", {}, name, " ", element("span", { class: "badge" }, role)),
      element("p", { class: "muted" }, reach.filter(Boolean).join(" · ")),
    ),
    button("Revoke…", onRevoke, { class: "danger", "aria-label": `Revoke ${name}` }),
  );
}

function createToken(session: Session, changed: () => Promise<void>, signal: AbortSignal): void {
  const name = verbatimInput({ required: "", maxlength: "64", autofocus: "" });
  const role = choice(ROLES, "builder");
  const worlds = verbatimInput({ placeholder: "All worlds" });
  worlds.value = session.worlds?.join(", ") ?? "";
  const [from, to] = [verbatimInput(CORNER), verbatimInput(CORNER)];
  const box = element(
    "fieldset",
    {},
    element("legend", {}, "Box"),
    element("div", { class: "pair" }, field("From", from), field("To", to)),
    element("small", { class: "muted" }, "It changes only these cells. Leave both empty to let it build anywhere."),
  );
  const problem = problemLine();
  const form = element(
    "form",
    {},
    field("Name", name, "The history shows it beside the token's changes."),
    element("div", { class: "pair" }, field("Role", role), field("Worlds", worlds, "Names, with commas.")),
    box,
    problem,
    element("div", { class: "actions" }, submitButton("Create")),
  );
  form.addEventListener("input", () => {
    box.disabled = role.value !== "builder";
    box.hidden = box.disabled;
    from.required = `${from.value}${to.value}` !== "";
    to.required = from.required;
  });
  onSubmit(form, problem, async () => {
    const named = listOf(worlds);
    const made = await sendJson<Token>("POST", "tokens", {
      name: name.value.trim(),
      role: role.value,
      worlds: named.length > 0 ? named : undefined,
      box: from.required && !box.disabled ? { from: listOf(from).map(Number), to: listOf(to).map(Number) } : undefined,
    });
    dialog.close();
    const secret = verbatimInput({ readonly: "", value: made.token ?? "" });
    openDialog(`Token ${made.name}`, [field("Secret", secret, "Copy it now: it is shown only once.")], signal);
    secret.focus();
    secret.select();
    await changed();
  });
  const dialog = openDialog("New token", [form], signal);
}

function revoke({ id, name }: Token, changed: () => Promise<void>, signal: AbortSignal): void {
  const problem = problemLine();
  const form = element(
    "form",
    {},
    element("p", {}, "It stops working at once, and its sessions end. What it built stays."),
    problem,
    element("div", { class: "actions" }, submitButton("Revoke", "danger")),
  );
  onSubmit(form, problem, async () => {
    await request(`tokens/${id}`, { method: "DELETE" });
    await changed();
    dialog.close();
  });
  const dialog = openDialog(`Revoke ${name}?`, [form], signal);
}

function listOf(input: HTMLInputElement): string[] {
  return input.value.split(/[\s,]+/).filter(Boolean);
}

import { messageOf } from "../api/client";
import { listPacks, type Pack, type PackProblem, uploadPacks } from "../api/packs";
import { allows, currentSession } from "../api/session";
import { signInLink } from "../route";
import { accountControls } from "../ui/account";
import { counted, element, link, problemLine, setText } from "../ui/dom";
import { field } from "../ui/forms";
import { showMessage, showPage } from "../ui/page";
import "./admin.css";

/** The installed packs with their problems, and for an admin of all worlds a place to upload more. */
export async function showPacks(root: HTMLElement, signal: AbortSignal): Promise<void> {
  const session = await currentSession(signal);
  if (!session) {
    return showMessage(root, "Packs", "Sign in to see the installed packs.", link(signInLink(), "Sign in"));
  }
  const list = element("ul", { class: "packs" });
  const refresh = async (fresh: Pack[]) => {
    const others = (await listPacks(signal)).filter((pack) => !fresh.some(({ id }) => id === pack.id));
    list.replaceChildren(...fresh.map((pack) => packCard(pack, true)), ...others.map((pack) => packCard(pack, false)));
  };
  await refresh([]);
  const problem = problemLine();
  showPage(root, "Packs", [allows(session, "admin") ? uploader(problem, refresh) : problem, list], {
    account: accountControls(session, (error) => problem.replaceChildren(messageOf(error))),
    actions: [link("#/", "All worlds")],
  });
}

function uploader(problem: HTMLElement, installed: (packs: Pack[]) => Promise<void>): HTMLElement {
  const input = element("input", { type: "file", accept: ".zip,application/zip" });
  const progress = element("progress", { "aria-label": "Upload", hidden: "" });
  const status = element("p", { role: "status" });
  const upload = async (zip: File | undefined) => {
    if (!zip || !progress.hidden) {
      return;
    }
    problem.replaceChildren();
    setText(status, `Uploading ${zip.name}…`);
    progress.value = 0;
    progress.hidden = false;
    try {
      const packs = await uploadPacks(zip, (share) => {
        progress.value = share;
        if (share === 1) {
          progress.removeAttribute("value");
          setText(status, `Checking ${zip.name}…`);
        }
      });
      const names = packs.map((pack) => `${pack.id} ${pack.version}`.trim()).join(", ");
      setText(status, `Installed ${names}, with ${tally(packs.flatMap((pack) => pack.problems))}.`);
      await installed(packs);
    } catch (error) {
      status.replaceChildren();
      problem.replaceChildren(messageOf(error));
    }
    progress.hidden = true;
    // So that the same file, mended, can be chosen again.
    input.value = "";
  };
  const hint = "Choose a zip, or drop it here. Worlds that run an older version of it change over at once.";
  const zone = element("div", { class: "uploader" }, field("Upload a pack", input, hint), progress, status, problem);
  input.addEventListener("change", () => upload(input.files?.[0]));
  zone.addEventListener("dragover", (event) => event.preventDefault());
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    upload(event.dataTransfer?.files[0]);
  });
  return zone;
}

function packCard(pack: Pack, fresh: boolean): HTMLElement {
  const notes = [
    `${pack.id} ${pack.version}`,
    counted(pack.blocks, "block"),
    pack.creator && `by ${pack.creator}`,
    pack.dependencies.length > 0 && `needs ${pack.dependencies.join(", ")}`,
  ];
  const card = element(
    "li",
    { class: fresh ? "fresh" : "" },
    element("h2", {}, pack.title || pack.id, " ", element("span", { class: "badge" }, pack.source)),
    element("p", { class: "muted" }, notes.filter(Boolean).join(" · ")),
    element("p", {}, pack.description),
  );
  if (pack.problems.length > 0) {
    const errorsFirst = pack.problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const problems = element("ul", {}, ...errorsFirst.map(problemRow));
    card.append(element("details", fresh ? { open: "" } : {}, element("summary", {}, tally(pack.problems)), problems));
  }
  return card;
}

function problemRow({ severity, pack, file, line, cause }: PackProblem): HTMLElement {
  const place = `${file ?? pack}${line === null ? "" : `:${line}`}`;
  return element("li", {}, element("b", { class: severity }, severity), " ", element("code", {}, place), " ", cause);
}

function tally(problems: PackProblem[]): string {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const warnings = problems.length - errors;
  const parts = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")];
  return parts.filter(Boolean).join(" and ") || "no problems";
}

import { messageOf } from "../api/client";
import { signIn } from "../api/session";
import { signInLink, worldLink } from "../route";
import { element, problemLine } from "./dom";
import { field } from "./forms";
import { showPage } from "./page";

/** Signs in with the code of a link, or else asks for a token. */
export async function showSignIn(
  root: HTMLElement,
  { code, world }: { code: string | undefined; world: string | undefined },
  signal: AbortSignal,
): Promise<void> {
  const problem = problemLine();
  const attempt = async (proof: Parameters<typeof signIn>[0]) => {
    try {
      await signIn(proof);
      if (!signal.aborted) {
        location.replace(world === undefined ? "#/" : worldLink(world));
      }
      return true;
    } catch (error) {
      problem.textContent = messageOf(error);
      return false;
    }
  };

  if (code !== undefined) {
    // The code leaves the address bar before anything else happens.
    history.replaceState(null, "", signInLink(world));
    if ((await attempt({ code })) || signal.aborted) {
      return;
    }
  }

  const token = element("input", { type: "password", autocomplete: "current-password", required: "" });
  const form = element(
    "form",
    {},
    field("Token", token),
    problem,
    element("button", { type: "submit", class: "primary" }, "Sign in"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt({ token: token.value.trim() });
  });
  const hint = "Paste a token from the server's admin, or open the sign-in link that the server printed as it started.";
  showPage(root, "Sign in", [element("p", { class: "muted" }, hint), form]);
  token.focus();
}

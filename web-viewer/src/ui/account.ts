import { type Session, signOut } from "../api/session";
import { signInLink } from "../route";
import { button, type Child, element, link } from "./dom";

/** Who is signed in and a way out, or a way in. */
export function accountControls(session: Session | null, report: (error: unknown) => void): Child[] {
  if (!session) {
    return [link(signInLink(), "Sign in")];
  }
  const who = session.name === session.role ? session.name : `${session.name} (${session.role})`;
  return [
    element("span", { class: "muted" }, element("span", { class: "wide-only" }, "Signed in as "), who),
    button("Sign out", () => signOut().then(() => location.reload(), report)),
  ];
}

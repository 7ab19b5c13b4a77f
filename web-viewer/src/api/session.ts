import { getJson, request, sendJson } from "./client";
import type { Identity, SignIn } from "./types";

export type Role = NonNullable<Identity["role"]>;

const ROLES: Role[] = ["viewer", "builder", "admin"];

export type Session = Identity & { role: Role };

/** Whether to offer what needs this role on a world, or without one on all worlds. The server has the last word. */
export function allows(session: Session | null, role: Role, world?: string): boolean {
  return (
    session !== null &&
    ROLES.indexOf(session.role) >= ROLES.indexOf(role) &&
    (session.worlds === null || session.worlds.some((name) => name === world))
  );
}

/** Who is signed in, or null. */
export async function currentSession(signal: AbortSignal): Promise<Session | null> {
  const session = await getJson<Session | { role: null }>("session", signal);
  return session.role === null ? null : session;
}

/** The server answers with a cookie that scripts cannot read, so the page never keeps a token. */
export async function signIn(proof: SignIn): Promise<void> {
  await sendJson("POST", "session", proof);
}

export async function signOut(): Promise<void> {
  await request("session", { method: "DELETE" });
}

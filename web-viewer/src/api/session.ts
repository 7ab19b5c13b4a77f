import { getJson, request } from "./client";

export interface Session {
  name: string;
  role: string;
}

/** Who is signed in, or null. */
export async function currentSession(signal: AbortSignal): Promise<Session | null> {
  const { name, role } = await getJson<{ name: string; role: string | null }>("session", signal);
  return role === null ? null : { name, role };
}

/** The server answers with a cookie that scripts cannot read, so the page never keeps a token. */
export async function signIn(proof: { code: string } | { token: string }): Promise<void> {
  await request("session", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(proof),
  });
}

export async function signOut(): Promise<void> {
  await request("session", { method: "DELETE" });
}

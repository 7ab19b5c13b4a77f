import { ApiError, getJson, request } from "./client";

export interface Session {
  name: string;
  role: string;
}

/** Who is signed in, or null. */
export async function currentSession(signal: AbortSignal): Promise<Session | null> {
  try {
    const session = await getJson<Partial<Session>>("session", signal);
    return session.role ? (session as Session) : null;
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) {
      return null;
    }
    throw error;
  }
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

import type { PageWorldView, Problem as WholeProblem, WorldView } from "./types";

export type WorldSummary = WorldView;

/** A world that was read by its name. Lists leave the spawn point out. */
export type World = WorldView & Required<Pick<WorldView, "spawn">>;

export type Page<T> = Omit<PageWorldView, "items"> & { items: T[] };

/** An error from a proxy has none of the members. */
export type Problem = Partial<WholeProblem>;

/** A failed request. Its message is fit to show; its status is 0 if the server was not reached. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly problem: Problem = {},
  ) {
    super(message);
  }

  static of(status: number, problem: Problem | null): ApiError {
    return new ApiError(status, problem?.detail ?? `The server answered with status ${status}.`, problem ?? {});
  }

  static unreachable(): ApiError {
    return new ApiError(0, "The server cannot be reached.");
  }

  /** Whether the same request may well succeed later. */
  get passing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/** Paths are relative to the page, which a proxy may serve under any folder. */
export function apiUrl(path: string): URL {
  return new URL(`api/v1/${path}`, document.baseURI);
}

export function worldPath(name: string): string {
  return `worlds/${encodeURIComponent(name)}`;
}

export function socketUrl(world: string): URL {
  const url = apiUrl(`${worldPath(world)}/socket`);
  url.protocol = url.protocol === "https:" ? "wss:" : "ws:";
  return url;
}

export async function request(path: string, init: RequestInit): Promise<Response> {
  const reply = await fetch(apiUrl(path), init).catch(() => {
    init.signal?.throwIfAborted();
    throw ApiError.unreachable();
  });
  if (!reply.ok) {
    throw ApiError.of(reply.status, await reply.json().catch(() => null));
  }
  return reply;
}

export async function getJson<T>(path: string, signal: AbortSignal): Promise<T> {
  return (await request(path, { signal })).json();
}

/** Every item of a list, from all its pages. */
export async function getAll<T>(path: string, signal: AbortSignal): Promise<T[]> {
  const items: T[] = [];
  let cursor: string | null = null;
  do {
    const query: string = cursor === null ? "" : `&cursor=${encodeURIComponent(cursor)}`;
    const page: Page<T> = await getJson(`${path}?limit=1000${query}`, signal);
    items.push(...page.items);
    cursor = page.next;
  } while (cursor !== null);
  return items;
}

/** A write. It takes no signal, since leaving a page must not leave its outcome open. */
export async function sendJson<T>(method: "POST" | "PATCH", path: string, body: object): Promise<T> {
  const headers = { "Content-Type": "application/json" };
  return (await request(path, { method, headers, body: JSON.stringify(body) })).json();
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

import type { Vec3 } from "../world/space";

export interface WorldSummary {
  name: string;
  visibility: "public" | "private";
  generator: string;
  packs: string[];
  minY: number;
  maxY: number;
  revision: number;
}

export interface World extends WorldSummary {
  spawn: Vec3;
}

export interface Page<T> {
  items: T[];
  next: string | null;
}

/** A failed request. Its message is fit to show; its status is 0 if the server was not reached. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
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
    throw new ApiError(0, "The server cannot be reached.");
  });
  if (!reply.ok) {
    const problem: { detail?: string } | null = await reply.json().catch(() => null);
    throw new ApiError(reply.status, problem?.detail ?? `The server answered with status ${reply.status}.`);
  }
  return reply;
}

export async function getJson<T>(path: string, signal: AbortSignal): Promise<T> {
  return (await request(path, { signal })).json();
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

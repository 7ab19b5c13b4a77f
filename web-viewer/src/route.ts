export type Route =
  | { page: "worlds" }
  | { page: "world"; name: string; query: URLSearchParams }
  | { page: "sign-in"; code: string | undefined; world: string | undefined }
  | { page: "packs" | "tokens" }
  | { page: "unknown" };

export function parseRoute(hash: string): Route {
  const [, path, search] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const query = new URLSearchParams(search);
  const [page, name, ...rest] = path.split("/").filter(Boolean).map(decode);
  if (page === undefined || (page === "worlds" && name === undefined)) {
    return { page: "worlds" };
  }
  // A name of dots would be a step up in the API's path.
  if (page === "worlds" && rest.length === 0 && !/^\.+$/.test(name)) {
    return { page: "world", name, query };
  }
  if (page === "sign-in" && rest.length === 0) {
    return { page: "sign-in", code: name, world: query.get("world") ?? undefined };
  }
  if ((page === "packs" || page === "tokens") && name === undefined) {
    return { page };
  }
  return { page: "unknown" };
}

export function worldLink(name: string): string {
  return `#/worlds/${encodeURIComponent(name)}`;
}

/** The sign-in form, which then goes on to the world. */
export function signInLink(world?: string): string {
  return world === undefined ? "#/sign-in" : `#/sign-in?world=${encodeURIComponent(world)}`;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

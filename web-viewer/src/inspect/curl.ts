import type { Cell } from "../api/blocks";

/** The header stays a shell variable, so that a copied call holds no token. */
const AUTHORIZATION = '-H "Authorization: Bearer $TOKEN"';

export function readCall(url: URL, needsToken: boolean): string {
  return ["curl", ...(needsToken ? [AUTHORIZATION] : []), quote(url.origin + url.pathname)].join(" ");
}

/** The call that writes this block again, with its state and fields. */
export function writeCall(url: URL, { block, state, fields }: Pick<Cell, "block" | "state" | "fields">): string {
  const body = JSON.stringify({ block, state: state || undefined, fields: fields ?? undefined });
  return `curl -X PUT ${AUTHORIZATION} ${quote(url.origin + url.pathname)} -d ${quote(body)}`;
}

/** One word of a POSIX shell, whatever the text holds. */
function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

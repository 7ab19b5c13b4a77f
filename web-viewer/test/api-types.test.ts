import { readFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";
import { expect, test } from "vitest";

const BANNER = "// Generated from docs/openapi.json by `npm run types`. Do not edit.";

test("src/api/types.ts is what docs/openapi.json describes; if not, run `npm run types`", async () => {
  const document = readFileSync(new URL("../../docs/openapi.json", import.meta.url), "utf8");
  const { components } = JSON.parse(document, (_key, value) =>
    // Given a description beside a reference, the generator would copy the type under a numbered name.
    typeof value?.$ref === "string" ? { $ref: value.$ref.replace("components/schemas", "$defs") } : value,
  );

  const types = await compile({ type: "object", $defs: components.schemas }, "Schemas", {
    additionalProperties: false,
    bannerComment: BANNER,
    style: { printWidth: 120 },
    unreachableDefinitions: true,
  });

  const withoutRoot = types
    .replace(/^( \*\n)? \* This interface was referenced by .*\n \* via the .*\n/gm, "")
    .replaceAll("/**\n */\n", "")
    .replace("export interface Schemas {}\n", "");
  await expect(withoutRoot).toMatchFileSnapshot("../src/api/types.ts");
});

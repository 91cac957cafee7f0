import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./processes";

/** The first TypeScript block under a heading of docs/cookbook.md. */
export function recipeUnder(heading: string) {
  const page = readFileSync(join(root, "docs/cookbook.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const code = /^```ts\n([^]*?)^```/m.exec(section)?.[1];
  if (code === undefined) throw new Error(`docs/cookbook.md has no recipe under "${heading}"`);
  return code;
}

import { dirname, isAbsolute, join } from "node:path";
import type { Flag } from "../command/define/flag";
import type { Level } from "../command/define/level";
import type { Supplied } from "../command/resolve/config-reader";
import { show } from "../text/visible-text";
import type { Node, Table } from "./document";
import { dir, expandHome, file as fileType, path } from "./path-types";
import type { OpenFile } from "./settings";

/** A node as a flag's type will get it, or undefined if it gives the flag no value. */
export function suppliedBy(
  node: Node,
  flag: Flag,
  file: OpenFile,
  { context }: Level,
): Supplied | undefined {
  const { slot, options, bare } = flag;
  const plugin = context.types.get(slot.specifier.type.code);
  const isPath = [path, fileType, dir].some((each) => each === plugin);
  const adapt = (text: string): string => (isPath ? besideFile(text, file) : text);
  const textOf = (element: Node): string | undefined => {
    if (element.kind === "scalar") return adapt(element.text);
    const found = element.kind === "null" ? "nothing" : `a ${element.kind}`;
    const advice = element.kind === "null" ? "" : "; put it in quotes if it is text";
    file.fault(
      "invalid-value",
      element.at,
      `${flag.long}: expected one value, got ${found}${advice}`,
    );
    return undefined;
  };
  const supply = (given: unknown, elements: readonly Node[] = []): Supplied | undefined =>
    given === undefined
      ? undefined
      : {
          source: "config",
          given,
          location: file.locate(node.at),
          locations: elements.map(({ at }) => file.locate(at)),
        };
  const supplyAll = (
    elements: readonly Node[],
    texts: readonly (string | undefined)[],
  ): Supplied | undefined => supply(texts.includes(undefined) ? undefined : texts, elements);

  if (node.kind === "null") return undefined;
  if (node.kind === "list" && (slot.slice || options.keyed)) {
    return supplyAll(
      node.items,
      node.items.map((item) =>
        options.keyed && item.kind === "scalar" ? item.text : textOf(item),
      ),
    );
  }
  if (node.kind === "table" && options.keyed) {
    checkKeys(node, file);
    const texts = node.entries.map(({ key, value }) => {
      const text = textOf(value);
      return text === undefined ? text : `${key}=${text}`;
    });
    return supplyAll(
      node.entries.map(({ value }) => value),
      texts,
    );
  }
  if (node.kind !== "scalar") return supply(textOf(node));
  if (bare && !node.isQuoted && node.text === "true") return supply(true);
  if (options.keyed) return supply(node.text);
  const splits = isPath && options.separator !== undefined && node.text !== "";
  return supply(splits ? node.text.split(options.separator).map(adapt) : adapt(node.text));
}

/** A relative path in a file starts from the file's folder. */
function besideFile(text: string, file: OpenFile): string {
  const isRelative = text !== "" && text !== "-" && !isAbsolute(expandHome(text));
  const folder = dirname(file.path);
  return isRelative && folder !== "." ? join(folder, text) : text;
}

function checkKeys({ entries }: Table, file: OpenFile): void {
  const seen = new Set<string>();
  for (const { key, at } of entries) {
    if (seen.has(key)) file.fault("invalid-config", at, `the key ${show(key)} is repeated`);
    if (key.includes("=")) file.fault("invalid-config", at, `the key ${show(key)} cannot hold "="`);
    seen.add(key);
  }
}

import type { Flag } from "../command/compile/flag";
import type { CommandNode } from "../command/compile/command-node";
import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../command/compile/tree";
import type { SuppliedValue } from "../command/resolve/config-reader";
import { asJson } from "./as-json";
import { besideFile } from "./beside-file";
import type { Node, Table } from "./document";
import { foldKey, showKey } from "./keys";
import type { OpenFile } from "./open-file";
import { dir, file as fileType, path } from "./path-types";
import type { Written } from "./settings";
import { SPACE_AFTER_COLON } from "./typos";

/** A node as the fold will get it, or undefined if it gives the flag no value. */
export function suppliedBy(
  { node, isNegation }: Written,
  flag: Flag,
  file: OpenFile,
  command: CommandNode,
): SuppliedValue | undefined {
  const given =
    node.kind === "null"
      ? undefined
      : isNegation
        ? negationIn(node, flag, file)
        : givenIn(node, flag, file);
  if (given === undefined) return undefined;
  const plugin = command.context.types.get(flag.slot.specifier.type.code);
  const elements =
    node.kind === "list"
      ? node.items
      : node.kind === "table"
        ? node.entries.map(({ value }) => value)
        : [];
  return {
    source: "config",
    given,
    location: file.locate(node.at),
    locations: Array.isArray(given) ? elements.map(({ at }) => file.locate(at)) : undefined,
    adapt: [path, fileType, dir].some((each) => each === plugin)
      ? (text) => besideFile(text, file.path)
      : undefined,
    isSecret: namesSecret([given].flat(2), command),
  };
}

/** `no-x: true` negates. `no-x: false` turns a plain switch on, and says nothing of any other flag. */
function negationIn(node: Node, { shape, displayName }: Flag, file: OpenFile): boolean | undefined {
  const text = node.kind === "scalar" ? node.text : "";
  if (/^(?:true|t|1|yes|on)$/i.test(text)) return false;
  if (!/^(?:false|f|0|no|off)$/i.test(text))
    file.fault("invalid-value", node.at, `the negation of ${displayName} is true or false`);
  else if (shape.minArguments === 0 && shape.effect !== "count") return true;
  return undefined;
}

function givenIn(node: Node, flag: Flag, file: OpenFile): unknown {
  if (
    /^(?:false|False|FALSE)$/.test(plainOf(node)) &&
    (flag.negated ?? flag.shape.effect === "count")
  )
    return false;
  if (flag.shape.effect !== "repeat" || node.kind !== "list") return useIn(node, flag, file);
  return allOf(node.items.map((item) => useIn(item, flag, file)));
}

/** What stands for one use: `true` for a bare one, a text, or the texts of its elements. */
function useIn(node: Node, flag: Flag, file: OpenFile): unknown {
  const { produces } = flag.shape;
  if (flag.bare && isTrue(node)) return true;
  if (node.kind === "list" && produces !== "value")
    return allOf(
      node.items.map((item) =>
        produces === "record" && item.kind === "scalar" ? item.text : textOf(item, flag, file),
      ),
    );
  if (produces === "record" && !flag.bareKey && /^[\w.-]+:[^=]+$/.test(plainOf(node))) {
    file.fault(
      "invalid-value",
      node.at,
      `${flag.displayName}: expected a table; ${SPACE_AFTER_COLON}`,
    );
    return undefined;
  }
  if (node.kind !== "table" || produces !== "record") {
    const text = textOf(node, flag, file);
    // JSON that was a table is one element, whatever separator it holds.
    return node.kind === "table" && produces === "list" ? allOf([text]) : text;
  }
  checkKeys(node, flag, file);
  return allOf(
    node.entries.map(({ key, value }) => {
      if (flag.bareKey && !flag.slot.converter.isSwitch && (value.kind === "null" || isTrue(value)))
        return key;
      const text = textOf(value, flag, file);
      return text === undefined ? text : `${key}=${text}`;
    }),
  );
}

/** The text of a scalar that has no quotes. */
function plainOf(node: Node): string {
  return node.kind === "scalar" ? (node.plain ?? "") : "";
}

function isTrue(node: Node): boolean {
  return /^(?:true|True|TRUE)$/.test(plainOf(node));
}

function allOf(texts: readonly unknown[]): readonly unknown[] | undefined {
  return texts.includes(undefined) ? undefined : texts;
}

function textOf(node: Node, { slot, displayName }: Flag, file: OpenFile): string | undefined {
  if (node.kind === "scalar") {
    const special =
      slot.specifier.type.code === "f" ? /^([-+]?)\.(inf|nan)$/i.exec(plainOf(node)) : null;
    return special ? special.slice(1).join("") : node.text;
  }
  if (slot.converter.tsType === "Json") return asJson(node);
  const found = node.kind === "null" ? "nothing" : `a ${node.kind}`;
  const advice =
    file.slipAt(node.at) ?? (node.kind === "null" ? "" : "put it in quotes if it is text");
  file.fault(
    "invalid-value",
    node.at,
    `${displayName}: expected one value, got ${found}${advice && `; ${advice}`}`,
  );
  return undefined;
}

function checkKeys({ entries }: Table, { options, displayName }: Flag, file: OpenFile): void {
  const seen = new Set<string>();
  for (const { key, at } of entries) {
    const name = (): string =>
      options.secret ? `this key of ${displayName}` : `the key ${showKey(key)}`;
    if (seen.has(key)) file.fault("invalid-config", at, () => `${name()} is repeated`);
    if (key.includes("=")) file.fault("invalid-config", at, () => `${name()} cannot hold "="`);
    seen.add(key);
  }
}

/** With no space after its colon, YAML takes a secret's line as the end of the value above it. */
function namesSecret(texts: readonly unknown[], command: CommandNode): boolean {
  const joined = texts.filter(
    (text): text is string => typeof text === "string" && /[:=]/.test(text),
  );
  if (joined.length === 0) return false;
  const names = flagsDeclaredIn(selfAndDescendants(rootOf(command)))
    .flatMap(({ key, names, options }) => (options.secret ? [key, ...names] : []))
    .map(foldKey);
  return joined
    .map(foldKey)
    .some((text) =>
      names.some(
        (name) => name.length > 1 && (text.includes(`${name}:`) || text.includes(`${name}=`)),
      ),
    );
}

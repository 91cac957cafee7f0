// Builds the JSON Schema of a config file. The rules for keys here mirror those of the reader in
// src/files/settings.ts, and a property test checks that the two agree.
import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, flagsOfConfigSection, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { kebabCase } from "../command/compile/names";
import { programNameOf, type Program } from "../command/compile/program";
import { isFormerName, ownName } from "../command/compile/tree";
import { normalizeName } from "../text/nearest";
import { flagSchema, NEGATION } from "./flag-schema";
import type { Schema } from "./value-schema";

/** The options of `configFiles` that decide which keys a file may have. The others are ignored. */
export interface ConfigSchemaOptions {
  /** The key of the flag that names config files. A config file may not set that flag. */
  readonly flag?: string;
  /** `"ignore"` allows keys that name no flag and no command. */
  readonly unknownKeys?: "ignore";
  readonly [otherOption: string]: unknown;
}

/** A key that a table may have. */
interface Key {
  readonly name: string;
  readonly schema: Schema;
  /** Whether editors suggest this name. The other names are only accepted. */
  readonly isSuggested?: boolean;
}

/** Stores a schema under `definitions`, and returns a reference to it. */
type Define = (kind: string, schema: Schema) => Schema;

const NO_VALUE: Schema = { not: {} };
const SCHEMA_URL: Schema = { type: "string" };

export function buildConfigSchema(program: Program, options: ConfigSchemaOptions): Schema {
  const { define, definitions } = createDefinitions();
  const allowsUnknownKeys = options.unknownKeys === "ignore";
  const flagReferences = new Map<Flag, Schema>();

  const valueSchema = (flag: Flag, isNegation: boolean): Schema => {
    if (flag.key === options.flag) return NO_VALUE;
    if (isNegation) return define("negation", NEGATION);
    const reference = flagReferences.get(flag) ?? define("flag", flagSchema(flag));
    flagReferences.set(flag, reference);
    return reference;
  };

  const renamedKey = (name: string, newName: string, schema: Schema): Key => {
    const description = `Renamed to ${JSON.stringify(newName)}.`;
    return { name, schema: define("renamed", { description, deprecated: true, allOf: [schema] }) };
  };

  const flagKeys = (command: CommandNode): Key[] => {
    const keys = flagsOfConfigSection(command).flatMap(configKeysOf);
    return withoutShadowed(keys).map(({ name, flag, isNegation, isFormer }) => {
      const schema = valueSchema(flag, isNegation);
      if (isFormer) return renamedKey(name, (isNegation ? "no-" : "") + flag.key, schema);
      const isSuggested = name === flag.key && flag.key !== options.flag && !flag.options.hidden;
      return { name, schema, isSuggested };
    });
  };

  const sectionSchema = (command: CommandNode): Schema => {
    const flags = flagKeys(command);
    const subcommands = [...command.commands].map(([name, child]): Key => {
      const section = { ...descriptionOf(child), anyOf: [sectionSchema(child), { type: "null" }] };
      const schema = define("command", section);
      if (isFormerName(name, child)) return renamedKey(name, ownName(child), schema);
      return { name, schema, isSuggested: !child.options.hidden && name === ownName(child) };
    });
    const named = [
      ...flags,
      ...subcommands,
      { name: "$schema", schema: SCHEMA_URL, isSuggested: !command.parent },
    ];
    const prefixes = prefixKeys(flags, define, allowsUnknownKeys);
    return { type: "object", ...tableKeywords(named, prefixes, allowsUnknownKeys) };
  };

  const root = sectionSchema(program.root);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: `Settings of ${programNameOf(program)}`,
    ...descriptionOf(program.root),
    ...root,
    definitions,
  };
}

/**
 * Leaves out the keys that the reader gives another meaning. A flag's name wins over a negation, and
 * both win over an old name. With the flags `cache` and `noCache`, the key `no-cache` sets `noCache`.
 */
function withoutShadowed(keys: readonly ConfigKey[]): ConfigKey[] {
  const namesIn = (some: readonly ConfigKey[]): Set<string> =>
    new Set(some.map(({ name }) => normalizeKey(name)));
  const current = keys.filter(({ isFormer }) => !isFormer);
  const currentNames = namesIn(current);
  const ownNames = namesIn(current.filter(({ isNegation }) => !isNegation));
  return keys.filter(({ name, isFormer, isNegation }) => {
    if (isFormer) return !currentNames.has(normalizeKey(name));
    return !isNegation || !ownNames.has(normalizeKey(name));
  });
}

/** Equal schemas share one definition, which keeps the output small when flags are inherited. */
function createDefinitions(): { define: Define; definitions: Record<string, Schema> } {
  const definitions: Record<string, Schema> = {};
  const references = new Map<string, Schema>();
  const define: Define = (kind, schema) => {
    const json = JSON.stringify(schema);
    let reference = references.get(json);
    if (!reference) {
      const id = `${kind}${references.size + 1}`;
      definitions[id] = schema;
      reference = { $ref: `#/definitions/${id}` };
      references.set(json, reference);
    }
    return reference;
  };
  return { define, definitions };
}

function descriptionOf({ options }: CommandNode): Schema {
  return options.help ? { description: options.help.trim() } : {};
}

/**
 * The keys of the tables that group flags by their first words. The flag `serverPort` gives the key
 * `server`, for `server: { port: 80 }`.
 */
function prefixKeys(flags: readonly Key[], define: Define, allowsUnknownKeys: boolean): Key[] {
  const tables: Key[] = [];
  // Longer prefixes come first, so that the table `a` can refer to the finished table `a.b`.
  const prefixes = [...new Set(flags.flatMap(({ name }) => prefixesOf(name)))];
  for (const prefix of prefixes.sort((left, right) => right.length - left.length)) {
    const keywords = tableKeywords(
      keysAfter(prefix, flags),
      keysAfter(prefix, tables),
      allowsUnknownKeys,
    );
    // With a value that is neither a table nor null, the prefix is an unknown key.
    const table = { type: "object", ...keywords };
    const otherValues = allowsUnknownKeys ? { not: { type: "object" } } : { type: "null" };
    tables.push({ name: prefix, schema: define("prefix", { anyOf: [table, otherValues] }) });
  }
  return tables;
}

/** For `logMaxSize`, returns `log` and `logmax`. */
function prefixesOf(name: string): string[] {
  const words = kebabCase(name).toLowerCase().split(/[-_.]/).filter(Boolean);
  return words.slice(1).map((_word, index) => words.slice(0, index + 1).join(""));
}

/** Picks the keys that start with a prefix, and removes the prefix from their names. */
function keysAfter(prefix: string, keys: readonly Key[]): Key[] {
  return keys.flatMap(({ name, schema }) => {
    const normalized = normalizeKey(name);
    const isLonger = normalized.startsWith(prefix) && normalized !== prefix;
    return isLonger ? { name: normalized.slice(prefix.length), schema } : [];
  });
}

/**
 * The keywords that say which keys a table may have. Suggested names are listed under
 * `properties`, which is where editors look for completions. Patterns match every other name.
 */
function tableKeywords(
  named: readonly Key[],
  prefixes: readonly Key[],
  allowsUnknownKeys: boolean,
): Schema {
  // A key that names a flag or a command is never read as a prefix.
  const taken = new Set(named.map(({ name }) => normalizeKey(name)));
  const keys = [...named, ...prefixes.filter(({ name }) => !taken.has(name))];
  const suggested = new Set(keys.filter((key) => key.isSuggested).map(({ name }) => name));
  return {
    properties: schemasBy(
      (name) => name,
      keys.filter(({ name }) => suggested.has(name)),
    ),
    patternProperties: { ...schemasBy((name) => keyPattern(name, suggested), keys), "^x-": {} },
    additionalProperties: allowsUnknownKeys,
  };
}

/** Groups keys by a function of their names. A value may match any schema of its group. */
function schemasBy(groupFor: (name: string) => string, keys: readonly Key[]): Schema {
  const groups = new Map<string, Set<Schema>>();
  for (const { name, schema } of keys) {
    const group = groupFor(name);
    groups.set(group, (groups.get(group) ?? new Set<Schema>()).add(schema));
  }
  return Object.fromEntries(
    [...groups].map(([group, schemas]) => {
      const anyOf = [...schemas];
      return [group, anyOf.length === 1 ? anyOf[0] : { anyOf }];
    }),
  );
}

/**
 * A pattern for a name in any case, with `-`, `_` and `.` anywhere. JSON Schema has no flag to ignore
 * case, so each letter becomes a class such as `[Aa]`. The pattern excludes the names in `listed`,
 * because Ajv by default refuses a schema in which a pattern matches one of the `properties`.
 */
function keyPattern(name: string, listed: ReadonlySet<string>): string {
  const normalized = normalizeKey(name);
  const exclusions = [...listed]
    .filter((other) => normalizeKey(other) === normalized)
    .map((other) => `(?!${escapePattern(other)}$)`);
  const characters = Array.from(normalized, (character) => {
    const upper = character.toUpperCase();
    if (upper !== character && upper.length === 1) return `[${upper}${character}]`;
    return escapePattern(character);
  });
  return [`^${exclusions.join("")}`, ...characters, "$"].join("[-_.]*");
}

function escapePattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** Drops case and separators, as the reader does before it compares keys. */
function normalizeKey(name: string): string {
  return normalizeName(name).replaceAll(".", "");
}

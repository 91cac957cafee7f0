// Builds the JSON Schema of a program's config file. This file decides which keys the config may
// have. In this example, `dry-run` sets a flag, and `push` is the section of a subcommand:
//
//     { "dry-run": true, "push": { "force": true } }
//
// A "table" is an object in the config file, as in TOML. A "section" is the table that belongs to
// one command. The schema must accept the same keys as src/files/settings.ts, which reads config
// files. A property test checks that the two agree.

import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, flagsOfConfigSection, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { kebabCase } from "../command/compile/names";
import { programNameOf, type Program } from "../command/compile/program";
import { isFormerName, lastNameInPath } from "../command/compile/tree";
import { normalizeName } from "../text/nearest";
import { flagSchema, NEGATION_SCHEMA } from "./flag-schema";
import type { Schema } from "./value-schema";

/**
 * The options that affect which keys a config file may have. They are shared with `configFiles`
 * from `argform/files`, which reads config files. Its other options are accepted and ignored, so
 * you can pass the same object to both functions.
 */
export interface ConfigSchemaOptions {
  /**
   * The flag with which users choose a config file: `"config"` for `--config`. A config file may
   * not set that flag.
   */
  readonly flag?: string;
  /** With `"ignore"`, a config file may have keys that match no flag and no command. */
  readonly unknownKeys?: "ignore";
  readonly [otherOption: string]: unknown;
}

/** A key that a table in the config file may have, with the schema of its value. */
interface Key {
  readonly name: string;
  readonly schema: Schema;
  /**
   * Whether editors offer this key as a completion. For example, `dryRun` is offered, while
   * `dry-run` is valid but is not offered.
   */
  readonly isSuggested?: boolean;
}

/**
 * Stores a schema under `definitions`, and returns a `$ref` to it. `kind` starts the name of the
 * definition, as in `flag1`.
 */
type Define = (kind: string, schema: Schema) => Schema;

/** No value matches this schema, so it forbids a key. */
const NO_VALUE: Schema = { not: {} };
const SCHEMA_URL: Schema = { type: "string" };

export function buildConfigSchema(program: Program, options: ConfigSchemaOptions): Schema {
  const { define, definitions } = createDefinitions();
  const allowsUnknownKeys = options.unknownKeys === "ignore";
  const flagReferences = new Map<Flag, Schema>();

  const valueSchema = (flag: Flag, isNegation: boolean): Schema => {
    if (flag.key === options.flag) return NO_VALUE;
    if (isNegation) return define("negation", NEGATION_SCHEMA);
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
      if (isFormerName(name, child)) return renamedKey(name, lastNameInPath(child), schema);
      return { name, schema, isSuggested: !child.options.hidden && name === lastNameInPath(child) };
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
 * When two flags claim the same config key, keeps only the claim that wins when a file is read. A
 * flag's current name wins over the `no-` form of another flag, and both win over an old name from
 * the option `formerly`. For example, with the flags `cache` and `noCache`, the key `no-cache` sets
 * `noCache`, and does not turn off `cache`.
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

/**
 * Creates the schema's `definitions` object, and the function that adds to it. Equal schemas share
 * one definition. That keeps the output small, because a flag can appear in many sections.
 */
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
 * A config file may split a flag's name over nested tables: `server: { port: 80 }` sets the flag
 * `serverPort`. Returns the keys of all such tables, here `server`. These keys are called prefixes.
 */
function prefixKeys(flags: readonly Key[], define: Define, allowsUnknownKeys: boolean): Key[] {
  const tables: Key[] = [];
  // Longer prefixes come first. For the flag `logMaxSize`, the schema of `log` contains the schema
  // of `log: { max: … }`, which must therefore be built already.
  const prefixes = [...new Set(flags.flatMap(({ name }) => prefixesOf(name)))];
  for (const prefix of prefixes.sort((left, right) => right.length - left.length)) {
    const keywords = tableKeywords(
      keysAfter(prefix, flags),
      keysAfter(prefix, tables),
      allowsUnknownKeys,
    );
    // The key of a prefix, such as `server`, normally holds a table or null. With any other value,
    // as in `server: 80`, it counts as an unknown key. Such a value is therefore valid only if
    // unknown keys are allowed.
    const table = { type: "object", ...keywords };
    const otherValues = allowsUnknownKeys ? { not: { type: "object" } } : { type: "null" };
    tables.push({ name: prefix, schema: define("prefix", { anyOf: [table, otherValues] }) });
  }
  return tables;
}

/** The prefixes of a flag's name, in lower case: `log` and `logmax` for `logMaxSize`. */
function prefixesOf(name: string): string[] {
  const words = kebabCase(name).toLowerCase().split(/[-_.]/).filter(Boolean);
  return words.slice(1).map((_word, index) => words.slice(0, index + 1).join(""));
}

/**
 * Picks the keys that start with `prefix`, and removes it from their names. With the prefix `log`,
 * the key `logMaxSize` becomes `maxsize`.
 */
function keysAfter(prefix: string, keys: readonly Key[]): Key[] {
  return keys.flatMap(({ name, schema }) => {
    const normalized = normalizeKey(name);
    const isLonger = normalized.startsWith(prefix) && normalized !== prefix;
    return isLonger ? { name: normalized.slice(prefix.length), schema } : [];
  });
}

/**
 * Returns the JSON Schema keywords that say which keys a table may have. `named` has the keys of
 * flags and subcommands. The keys that editors should suggest are listed under `properties`, where
 * editors look for completions. Every other valid key is matched by `patternProperties`, including
 * keys that start with `x-`, which are free for the user's own purposes.
 */
function tableKeywords(
  named: readonly Key[],
  prefixes: readonly Key[],
  allowsUnknownKeys: boolean,
): Schema {
  // If there is a flag or a command called `server`, the key `server` belongs to it. That key then
  // cannot also be a table that holds the `port` of the flag `serverPort`.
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

/**
 * Builds the value of `properties` or `patternProperties`. `groupFor` turns a key's name into the
 * property name or the pattern. If several keys get the same one, their schemas are joined by
 * `anyOf`.
 */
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
 * Returns a regular expression that matches `name` in upper or lower case, with `-`, `_` and `.`
 * anywhere. For `dryRun`, it matches `dry-run` and `DRY_RUN`. JSON Schema cannot ignore case, so
 * each letter becomes a class such as `[Aa]`.
 *
 * `listed` has the names under `properties`, and the pattern is made not to match those. By
 * default, the validator Ajv refuses a schema in which a pattern matches one of the `properties`.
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

/** Turns `Dry-Run` into `dryrun`. Keys are compared in this form when a config file is read. */
function normalizeKey(name: string): string {
  return normalizeName(name).replaceAll(".", "");
}

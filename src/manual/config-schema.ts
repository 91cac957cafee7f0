import { flagsOfConfigSection, configKeysOf } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import type { CommandNode } from "../command/compile/command-node";
import { kebabCase } from "../command/compile/names";
import { programNameOf, type Program } from "../command/compile/program";
import { flagSchema, NEGATION, type Schema } from "./flag-schema";

/** What may stand under a key. Editors offer only those that are `listed`. */
interface Member {
  readonly name: string;
  readonly schema: Schema;
  readonly isListed: boolean;
  /** A flag's name may be split into prefixes. */
  readonly isFlag: boolean;
}

/** A name of more words is not split into prefixes, whose number doubles with each. */
const MAX_WORDS = 5;

export function buildConfigSchema(program: Program): Schema {
  const definitions = new Map<string, Schema>([["negation", NEGATION]]);
  const references = new Map<Flag, Schema>();
  const referenceTo = (flag: Flag): Schema => {
    const id = `flag${references.size + 1}`;
    const reference = references.get(flag) ?? { $ref: `#/definitions/${id}` };
    if (!references.has(flag)) definitions.set(id, flagSchema(flag));
    references.set(flag, reference);
    return reference;
  };
  const negation = { $ref: "#/definitions/negation" };

  const tableFor = (command: CommandNode): Schema => {
    const flags = flagsOfConfigSection(command)
      .flatMap(configKeysOf)
      .map(({ name, flag, isNegation }): Member => ({
        name,
        schema: isNegation ? negation : referenceTo(flag),
        isListed: name === flag.key && !isNegation && !flag.options.hidden,
        isFlag: true,
      }));
    const commands = [...command.commands].map(([name, child]): Member => {
      const schema = { ...described(child), anyOf: [tableFor(child), { type: "null" }] };
      return {
        name,
        schema,
        isListed: !child.options.hidden && child.path.split(" ").at(-1) === name,
        isFlag: false,
      };
    });
    const own = {
      name: "$schema",
      schema: { type: "string" },
      isListed: !command.parent,
      isFlag: false,
    };
    return tableSchema([...flags, ...commands, own]);
  };
  const top = tableFor(program.root);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: `Settings of ${programNameOf(program)}`,
    ...described(program.root),
    ...top,
    definitions: Object.fromEntries(definitions),
  };
}

function described({ options }: CommandNode): Schema {
  return options.help ? { description: options.help.trim() } : {};
}

function tableSchema(members: readonly Member[]): Schema {
  const byName = new Map<string, Set<Schema>>();
  const add = (name: string, schema: Schema): unknown =>
    byName.set(name, (byName.get(name) ?? new Set<Schema>()).add(schema));
  const prefixes = new Map<string, Member[]>();
  for (const member of members) {
    for (const name of spellingsOf(member.name)) add(name, member.schema);
    const words = member.isFlag ? wordsOf(member.name) : [];
    for (let count = 1; count < words.length && words.length <= MAX_WORDS; count++) {
      const [prefix, name] = [words.slice(0, count).join("-"), words.slice(count).join("-")];
      prefixes.set(prefix, [...(prefixes.get(prefix) ?? []), { ...member, name, isListed: false }]);
    }
  }
  for (const [prefix, below] of prefixes) {
    const schema = byName.has(prefix) || prefix === "no" ? undefined : tableSchema(below);
    if (schema) for (const name of spellingsOf(prefix)) add(name, schema);
  }

  const listed = new Set(members.flatMap(({ name, isListed }) => (isListed ? name : [])));
  const entries = [...byName].map(([name, all]): [string, Schema] => [
    name,
    all.size > 1 ? { anyOf: [...all] } : ([...all][0] ?? {}),
  ]);
  // One pattern for all the other spellings of a key.
  const others = new Map<Schema, string[]>();
  for (const [name, schema] of entries.filter(([name]) => !listed.has(name))) {
    others.set(schema, [
      ...(others.get(schema) ?? []),
      name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"),
    ]);
  }
  const patterns = [...others].map(([schema, names]): [string, Schema] => [
    `^(?:${names.join("|")})$`,
    schema,
  ]);
  return {
    type: "object",
    properties: Object.fromEntries(entries.filter(([name]) => listed.has(name))),
    patternProperties: { ...Object.fromEntries(patterns), "^x-": {} },
    additionalProperties: false,
  };
}

function wordsOf(name: string): string[] {
  return kebabCase(name).split(/[-_.]/);
}

/** As it is, and in camel, kebab and snake case. */
function spellingsOf(name: string): Set<string> {
  const words = name.length > 1 ? wordsOf(name) : [name];
  const camel = words.map((word, order) =>
    order > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word,
  );
  return new Set([name, camel.join(""), words.join("-"), words.join("_")]);
}

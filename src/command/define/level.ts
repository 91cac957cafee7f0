import { printSpecifier } from "../../grammar/print-format";
import { show } from "../../text/visible-text";
import { ownValue } from "../../runtime/elements";
import { emptyRecord, planFor, planOf, type Plan } from "../../runtime/plan";
import type { Types } from "../../runtime/slot";
import { checkOptions, didYouMean, isName, refuse, SUBCOMMAND_OPTIONS } from "./check-definition";
import type { SubcommandDefinition } from "./definition";
import { compileFlag, type Flag } from "./flag";
import { spellingsOf, type Spellings } from "./spellings";
import { FIRST_USER_INDEX } from "./standard-flags";

export interface Group {
  readonly rule: "exclusive" | "together";
  readonly keys: readonly string[];
}

/** What a command passes on to its subcommands. */
interface Inheritance {
  readonly flags: readonly Flag[];
  /** Flags of parents whose key a child has taken for another type. */
  readonly shadowed: readonly Flag[];
  readonly spellings: Spellings;
  readonly groups: readonly Group[];
  /** One more than the highest index of a flag. */
  readonly size: number;
}

/** One command of the tree, compiled. Its flags include those of its parents. */
export interface Level extends Inheritance {
  /** `""` for the root, `"remote add"` below it. */
  readonly path: string;
  readonly help: string;
  readonly template: Readonly<Record<string, unknown>>;
  readonly args: Plan;
  /** For each slot of `args`. */
  readonly argHelp: readonly string[];
  /** By name, then by alias. */
  readonly commands: ReadonlyMap<string, Level>;
}

export function compileRoot(
  definition: SubcommandDefinition,
  types: Types,
  standard: readonly Flag[],
): Level {
  const all = spellingsOf("command", new Map(), standard);
  const spellings = new Map([...all].filter(([, { negated }]) => !negated));
  const parent = { flags: [], shadowed: [], spellings, groups: [], size: FIRST_USER_INDEX };
  return compileLevel("", definition, types, parent);
}

function compileLevel(
  path: string,
  definition: SubcommandDefinition,
  types: Types,
  parent: Inheritance,
): Level {
  const place = path ? `command ${JSON.stringify(path)}` : "command";
  const inheritance = inherit(place, definition, types, parent);
  const args =
    definition.args === undefined ? planOf([]) : planFor(definition.args, types, `${place}, args`);

  const commands = new Map<string, Level>();
  for (const [name, child] of Object.entries(definition.commands ?? {})) {
    const childPath = path ? `${path} ${name}` : name;
    checkOptions(`command ${JSON.stringify(childPath)}`, child, SUBCOMMAND_OPTIONS);
    const level = compileLevel(childPath, child, types, inheritance);
    for (const word of [name, ...(child.aliases ?? [])]) {
      if (!isName(word))
        refuse(place, 'a command\'s name is one word, with no leading dash and no "="');
      if (commands.has(word)) refuse(place, `two commands are called ${show(word)}`);
      commands.set(word, level);
    }
  }
  return {
    ...inheritance,
    path,
    help: definition.help ?? "",
    template: emptyRecord(inheritance.flags.map(({ key }) => key)),
    args,
    argHelp: describeArguments(place, args, definition.argHelp ?? []),
    commands,
  };
}

function inherit(
  place: string,
  definition: SubcommandDefinition,
  types: Types,
  parent: Inheritance,
): Inheritance {
  const shadowed = [...parent.shadowed];
  const own = Object.entries(definition.flags ?? {}).map(([key, given], order) => {
    const flag = compileFlag(place, key, given, types, parent.size + order);
    const namesake = parent.flags.find(({ long }) => long === flag.long);
    if (!namesake) return flag;
    if (namesake.key !== key)
      refuse(place, `write the key ${show(key)} as its parent does: ${show(namesake.key)}`);
    // With the same type, a value given before the command's name carries over.
    const sameType =
      printSpecifier(namesake.slot.specifier) === printSpecifier(flag.slot.specifier);
    if (!sameType) shadowed.push(namesake);
    return sameType ? { ...flag, index: namesake.index } : flag;
  });
  const flags = [
    ...own,
    ...parent.flags.filter(({ key }) => !own.some((flag) => flag.key === key)),
  ];
  return {
    flags,
    shadowed,
    spellings: spellingsOf(place, parent.spellings, own),
    groups: [...parent.groups, ...groupsOf(place, definition, flags)],
    size: parent.size + own.length,
  };
}

function groupsOf(
  place: string,
  definition: SubcommandDefinition,
  flags: readonly Flag[],
): Group[] {
  const known = flags.map(({ key }) => key);
  return (["exclusive", "together"] as const).flatMap((rule) =>
    (definition[rule] ?? []).map((keys) => {
      if (typeof keys !== "object" || new Set(keys).size < 2) {
        refuse(place, `${rule} is a list of groups of two or more flags, as in [["a", "b"]]`);
      }
      const unknown = keys.find((key) => !known.includes(key));
      if (unknown !== undefined) {
        refuse(place, `${rule} names no flag ${show(unknown)}${didYouMean(unknown, known)}`);
      }
      return { rule, keys: [...keys] };
    }),
  );
}

function describeArguments(place: string, { slots }: Plan, descriptions: object): string[] {
  const byOrder = Array.isArray(descriptions);
  const keys = slots.map(({ label }, order) => (byOrder ? undefined : label) ?? String(order));
  const unknown = Object.keys(descriptions).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    refuse(
      place,
      `argHelp describes ${show(unknown)}, which is not in args${didYouMean(unknown, keys)}`,
    );
  }
  return keys.map((key) => {
    const text = ownValue(descriptions, key) ?? "";
    return typeof text === "string" ? text : refuse(place, "argHelp holds strings");
  });
}

/** The level that a path such as `"remote add"` names. */
export function levelAt(root: Level, path: string): Level {
  return path
    .split(" ")
    .filter(Boolean)
    .reduce((level, name) => {
      const hint = (): string => didYouMean(name, level.commands.keys());
      return level.commands.get(name) ?? refuse("command", `there is no ${show(path)}${hint()}`);
    }, root);
}

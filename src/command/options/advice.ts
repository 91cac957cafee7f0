import { nearest } from "../../text/nearest";
import { quoteText } from "../../text/visible-text";

// What a faulty definition is told. The twin quotes the same texts as compile errors.

const ADVICE = {
  key: 'a key has no leading dash, no space and no "="',
  short: "a short name is one character, and not a digit, a point or a dash; names allows more",
  namesAndShort: "names and short cannot be combined; put the letter in names",
  noNames: "names holds at least one spelling",
  number: '-<n> needs a flag that takes one word, such as type: "ui"',
  env: "env is the name of a variable, or false",
  complete: 'complete is "file", "dir" or a function',
  completeSwitch: "it takes no word, so complete has no meaning for it",
  placeholderSwitch: "it takes no word, so placeholder has no meaning for it",
  requiredDefault: "a required flag has no default",
  twoDefaults: "it has a default in its type and another as an option",
  takes: 'takes is "attached", "any", "many" or "boolean"',
  separator: 'a separator is at least one character, and needs a slice type such as "[]..s"',
  countType: 'count needs an integer type, such as "i" or "ui8"',
  countAlone:
    "count cannot be combined with keyed, repeat, bare, takes or required: it takes no word, and is never absent",
  switchRepeat: 'a switch cannot repeat; to count its uses, write type: "i", count: true',
  switchBare: "a switch takes no word, so bare has no meaning for it",
  switchTakes: 'a switch takes no word, so takes has no meaning for it, except "boolean"',
  takesBoolean: 'takes: "boolean" needs a switch; write type: "b"',
  takesAny:
    'bare cannot be combined with takes: "any", which always takes a word; write takes: "attached"',
  takesMany: 'takes: "many" needs a ranged slice, such as "[]1..s"',
  takesAttached: 'takes: "attached" gives one word, so a slice of several needs a separator',
  repeatCollects: "a ranged slice or a keyed flag collects its uses already; remove repeat",
  repeatDefault: "repeat takes a list as its default, not one in its type",
  keyedDefault: "keyed takes a record as its default, not one in its type",
  keyedSlice: "keyed takes the type of one value, not a slice",
  keyedSeparator: 'keyed cuts a word at "=", so that cannot be its separator',
  merge:
    'merge joins lists or records, so it needs keyed, repeat or a ranged slice such as "[]..s"',
  needsItself: "it needs itself",
  shorthandType: "a shorthand has no value of its own; remove type, or sets",
  group: 'this is a list of groups of two or more flags, as in [["a", "b"]]',
  commandName: 'a command\'s name is one word, with no "="',
  unknownFlags: 'unknownFlags is "args", or absent',
  needsArgs: 'this option needs args to hold the words, such as "[]..s"',
  flagsFirstRest: 'flagsFirst leaves "--" among the arguments, so it cannot be combined with rest',
  verbatim:
    "verbatim makes every word an argument, so remove flags, commands, rest, flagsFirst and unknownFlags; to read flags first, write flagsFirst alone",
  defaultArgs:
    "defaultCommand takes every line that names no command, so args belongs to it, and rest too",
  version: "version needs a version to print",
  usageStatus: "usageStatus is a whole number from 1 to 255",
  syntax: 'syntax is "getopt", or absent',
} as const;

export type Advice = typeof ADVICE;

const DESCRIPTION = "write help";
const OWN_TYPE = "write a type of your own, with defineType or fromSchema, and its code as type";
const LIST = 'write a slice type, as in type: "[]..s"';
const REQUIRED = "write required: true";
const HANDLER = "pass the handlers to cli.run";
const POSITIONALS = 'write args, as in args: "file:s others:[]..s"';

/** Options of commander, yargs, cac, citty and `util.parseArgs`, and our form of each. */
const FOREIGN = {
  flag: {
    description: DESCRIPTION,
    describe: DESCRIPTION,
    desc: DESCRIPTION,
    alias: 'write short: "p", or all its spellings as names: ["-p", "--port"]',
    aliases: 'write all its spellings as names: ["-p", "--port"]',
    long: 'write all its spellings as names: ["-p", "--port"]',
    flags: 'write all its spellings as names: ["-p", "--port"]',
    choices: 'write them in the type, as in type: "s(fast|safe)"',
    parse: OWN_TYPE,
    coerce: OWN_TYPE,
    argParser: OWN_TYPE,
    parseArg: OWN_TYPE,
    multiple: LIST,
    array: LIST,
    variadic: 'write type: "[]1..s", takes: "many"',
    nargs: 'write the count in the type, as in type: "[]2s"',
    demandOption: REQUIRED,
    demand: REQUIRED,
    mandatory: REQUIRED,
    requiresArg: "remove it: a flag needs its value unless it has bare",
    optional: "write bare for an optional value; the flag itself is optional unless it is required",
    preset: "write bare",
    defaultValue: "write default",
    conflicts: 'write exclusive: [["a", "b"]] on the command',
    implies: "write needs to demand other flags, or a shorthand with sets to give them values",
    boolean: 'write type: "b"',
    string: 'write type: "s"',
    number: 'write type: "i" or "f"',
    negate: "write negated",
    envVar: "write env",
    group: "write section",
    helpGroup: "write section",
    hideHelp: "write hidden: true",
    valueHint: "write placeholder",
    global: "remove it: a command's flags work in all its subcommands",
  },
  command: {
    description: DESCRIPTION,
    describe: DESCRIPTION,
    desc: DESCRIPTION,
    summary: "write it as the first line of help",
    options: "write flags",
    builder: "write flags and args",
    arguments: POSITIONALS,
    positionals: POSITIONALS,
    allowPositionals: POSITIONALS,
    subcommands: "write commands",
    subCommands: "write commands",
    alias: "write aliases, on a subcommand",
    action: HANDLER,
    handler: HANDLER,
    run: HANDLER,
    isDefault: "write defaultCommand on its parent",
    conflicts: 'write exclusive: [["a", "b"]]',
    epilog: "write footer",
    epilogue: "write footer",
    scriptName: "write name, at the top",
    strict: 'remove it: an unknown flag is a fault, unless you write unknownFlags: "args"',
    allowUnknownOption: 'write unknownFlags: "args"',
    passThroughOptions: "write flagsFirst: true",
    tokens: "write uses: true",
  },
} as const;

export type Foreign = typeof FOREIGN;

export function adviceFor(error: keyof Advice): string {
  return ADVICE[error];
}

export function unknownOption(name: string, known: ReadonlyMap<string, unknown>): string {
  const foreign: Readonly<Record<string, string>> = known.has("short")
    ? FOREIGN.flag
    : known.has("flags")
      ? FOREIGN.command
      : {};
  const advice = Object.hasOwn(foreign, name)
    ? `; ${foreign[name]}`
    : didYouMean(name, known.keys());
  return `unknown option ${quoteText(name)}${advice}`;
}

/** A clause to append to a message, or the empty string. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : `; did you mean ${quoteText(meant)}?`;
}

// The flags that argform adds to a program, such as `--help` and `--version`. An author chooses
// their names with the option `standardFlags`. For example, `{ help: ["-?"] }` renames `--help`,
// and `{ help: [] }` removes it. `showConfig` and `describe` are off until they are given a name.

import { createSlot } from "../../runtime/slot";
import { bool } from "../../types/builtins/bool";
import { matchChoice } from "../../types/one-of";
import type { Converter } from "../../types/plugin";
import { checkKinds } from "../options/check-options";
import { BUILT_IN_FLAG_OPTIONS } from "../options/command-options";
import type { BuiltInFlagNames, CommandDefinition } from "../options/definition";
import { SHELLS } from "../options/shells";
import type { Flag } from "./flag";
import { checkNames, withMainNameFirst } from "./names";
import { BOOLEAN_FLAG, SINGLE_VALUE, type Shape } from "./shape";

/**
 * While a command line is parsed, the values of all flags are kept in one array,
 * `ParseState.values`. `HELP_FLAG_INDEX` is the index of `--help` in that array. The next four
 * constants are the indexes of the other built-in flags.
 */
export const HELP_FLAG_INDEX = 0;
export const VERSION_FLAG_INDEX = 1;
export const COMPLETION_FLAG_INDEX = 2;
export const SHOW_CONFIG_FLAG_INDEX = 3;
export const DESCRIBE_FLAG_INDEX = 4;
/** The lowest index of a flag that an author declared. */
export const FIRST_DECLARED_FLAG_INDEX = 5;

interface BuiltInFlag {
  /** The property of `standardFlags` that sets this flag's names. */
  readonly key: keyof BuiltInFlagNames;
  readonly index: number;
  readonly defaultNames: readonly string[];
  readonly help: string;
  /** Parses the flag's value. A flag with no `type` is a boolean flag. */
  readonly type?: Converter;
}

const SHELL_TYPE: Converter = {
  name: "shell",
  choices: SHELLS,
  range: /* @__PURE__ */ SHELLS.join(", "),
  parse: (text) => matchChoice(SHELLS, text),
};

const BUILT_IN_FLAGS: readonly BuiltInFlag[] = [
  { key: "help", index: HELP_FLAG_INDEX, defaultNames: ["--help", "-h"], help: "Show this help." },
  {
    key: "version",
    index: VERSION_FLAG_INDEX,
    defaultNames: ["--version"],
    help: "Show the version.",
  },
  {
    key: "completion",
    index: COMPLETION_FLAG_INDEX,
    defaultNames: ["--completion"],
    help: "Print a completion script.",
    type: SHELL_TYPE,
  },
  {
    key: "showConfig",
    index: SHOW_CONFIG_FLAG_INDEX,
    defaultNames: [],
    help: "Show each setting, and where it comes from.",
  },
  {
    key: "describe",
    index: DESCRIBE_FLAG_INDEX,
    defaultNames: [],
    help: "Describe this command as JSON.",
  },
];

/**
 * Compiles the built-in flags that are turned on for a program. A flag is off if its list of names
 * is empty. `--version` is also off if the definition has no `version`.
 */
export function compileBuiltInFlags(definition: CommandDefinition): Flag[] {
  const { version, syntax, standardFlags = {} } = definition;
  const errorPrefix = "command, standardFlags";
  checkKinds(errorPrefix, standardFlags, BUILT_IN_FLAG_OPTIONS);
  const chosenNames = BUILT_IN_FLAGS.flatMap(({ key }) => standardFlags[key] ?? []);
  checkNames(errorPrefix, chosenNames);
  return BUILT_IN_FLAGS.flatMap((builtIn) => {
    const names = withMainNameFirst(standardFlags[builtIn.key] ?? builtIn.defaultNames);
    const isOff =
      names.length === 0 || (builtIn.index === VERSION_FLAG_INDEX && version === undefined);
    return isOff ? [] : toFlag(builtIn, names, syntax === "getopt");
  });
}

/**
 * Builds the `Flag` for a built-in flag. Declared flags are built by `compileFlag`, which needs a
 * type string such as `"ui16"`. It cannot be used here, because `--completion` takes the name of a
 * shell, and there is no type string for that.
 */
function toFlag({ key, index, help, type }: BuiltInFlag, names: string[], isGetopt: boolean): Flag {
  // `createSlot` needs the syntax tree of a type string, and a built-in flag has no type string. So
  // `specifier` is a stand-in: the tree that parsing the boolean type `"b"` would give.
  //
  // `--completion` gets the same stand-in, although it is not a boolean flag. Its value is parsed
  // by the second argument of `createSlot`, which is then the parser for shell names in `type`.
  const span = { start: 0, end: 0 };
  const specifier = {
    label: null,
    slice: false,
    count: null,
    pointer: false,
    type: { code: "b", span },
    bits: null,
    span,
  };
  const valueShape: Shape = isGetopt ? { ...SINGLE_VALUE, accepts: "any" } : SINGLE_VALUE;
  return {
    key,
    index,
    names,
    displayName: names[0] ?? "",
    slot: createSlot(specifier, type ?? bool),
    shape: type ? valueShape : BOOLEAN_FLAG,
    env: undefined,
    defaultValue: undefined,
    bare: undefined,
    valueForKeyAlone: undefined,
    negated: undefined,
    options: { type: "b", help, placeholder: type?.name },
    sets: undefined,
  };
}

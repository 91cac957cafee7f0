// The tables that validate a flag's definition, such as `{ type: "i", short: "p" }`. A table has
// one row for each option, which is a property of the definition. definition.ts says what each
// option means.
//
// In a row, `kind` is the kind of value that the option takes. The row's `rules` are checked only
// if the definition sets the option. A boolean option that is `false` counts as not set. If a
// rule's `isBrokenBy` returns true, the program's author gets the rule's `advice` as an error
// message.

import type { Slot } from "../../runtime/slot";
import { isCompleter } from "../../types/plugin";
import type { FlagDefinition, ShorthandDefinition } from "./definition";
import { isValidName, NUMERIC_NAME } from "./name-syntax";
import type { OptionTable } from "./option-table";

/** The argument of a rule's `isBrokenBy` test: a flag's options, and facts about its `type`. */
export interface FlagFacts {
  /** The flag's property name in the definition, such as `dryRun`. */
  readonly key: string;
  readonly options: FlagDefinition;
  /**
   * The parsed `type` option. The properties that the rules read include:
   *
   * - `slice`: whether the type is a list, such as `[]2s` (two strings).
   * - `min`: the fewest values that the type takes.
   * - `pointer`: whether the value is wrapped as `{ value }`, which a `*` in the type asks for.
   */
  readonly slot: Slot;
  /**
   * Whether this is a boolean flag, such as `--force` with the type `b`. False for a list of
   * booleans, and for a flag with the option `keyed`, which takes entries such as `-D a=true`.
   */
  readonly isBoolean: boolean;
  /** Whether the type is a list with a range as its length, such as `[]..s` or `[]1..3s`. */
  readonly isVariableLength: boolean;
}

const TAKES = ["attached", "any", "many", "boolean"];
// The type codes of signed integers, unsigned integers and bytes.
const INTEGER_CODES = ["i", "ui", "by"];

const takesNoValue = ({ isBoolean, options }: FlagFacts): boolean =>
  isBoolean || options.count === true;
// Whether the type string includes a default, as `"i=5"` does.
const hasDefaultInType = ({ slot }: FlagFacts): boolean => slot.defaultText !== undefined;

/** Every option of a flag. The first broken rule, from the top, is the one that is reported. */
export const FLAG_OPTIONS = {
  help: { kind: "string" },
  section: { kind: "nonEmptyString" },
  hidden: { kind: "boolean" },
  deprecated: { kind: "nonEmptyString" },
  type: { kind: "string" },
  short: {
    kind: "string",
    rules: {
      short: {
        advice:
          "a short name is one character, and not a digit, a dot or a dash; for other names, use the option names",
        isBrokenBy: ({ options: { short = "" } }) =>
          short.length > 1 || ".0123456789".includes(short) || !isValidName(short),
      },
    },
  },
  names: {
    kind: "strings",
    rules: {
      namesAndShort: {
        advice: "names and short cannot be combined; put the letter in names",
        isBrokenBy: ({ options }) => options.short !== undefined,
      },
      noNames: {
        advice: "names must hold at least one name",
        isBrokenBy: ({ options }) => options.names?.length === 0,
      },
      number: {
        advice: '-<n> needs a flag that takes one value, such as type: "ui"',
        isBrokenBy(flag) {
          const { options, slot, isVariableLength } = flag;
          const takesSeveral = slot.min > 1 && !isVariableLength && options.separator === undefined;
          const takesOneValue = !takesNoValue(flag) && !takesSeveral && !options.keyed;
          return options.names?.includes(NUMERIC_NAME) === true && !takesOneValue;
        },
      },
    },
  },
  formerly: {
    kind: "strings",
    rules: {
      formerly: {
        advice:
          'formerly lists old flags as they were typed, and old variables after "$", as in ["--dest", "$DEST"]',
        isBrokenBy: ({ options: { formerly = [] } }) =>
          formerly.some(
            (name) => !isValidName(name) || !/^[-+$]./.test(name) || name === NUMERIC_NAME,
          ),
      },
    },
  },
  count: {
    kind: "boolean",
    rules: {
      countType: {
        advice: 'count needs an integer type, such as "i" or "ui8"',
        isBrokenBy: ({ slot }) =>
          slot.slice || slot.pointer || !INTEGER_CODES.includes(slot.specifier.type.code),
      },
      countAlone: {
        advice:
          "count cannot be combined with keyed, repeat, bare, takes or required: a counted flag takes no value, and is never absent",
        isBrokenBy: ({ options: { takes, bare, keyed, repeat, required } }) =>
          takes !== undefined || bare !== undefined || [keyed, repeat, required].includes(true),
      },
    },
  },
  separator: {
    kind: "string",
    rules: {
      separator: {
        advice: 'a separator is at least one character, and needs a list type such as "[]..s"',
        isBrokenBy: ({ options, slot }) =>
          options.separator === "" || !(slot.slice || options.keyed),
      },
      keyedSeparator: {
        advice: 'keyed splits each entry at "=", so "=" cannot be in the separator',
        isBrokenBy: ({ options }) => Boolean(options.keyed && options.separator?.includes("=")),
      },
    },
  },
  merge: {
    kind: "boolean",
    rules: {
      merge: {
        advice:
          'merge joins lists or records, so it needs keyed, repeat or a variable-length list such as "[]..s"',
        isBrokenBy: ({ options, isVariableLength }) =>
          !isVariableLength && !options.keyed && !options.repeat,
      },
    },
  },
  repeat: {
    kind: "boolean",
    rules: {
      booleanRepeat: {
        advice:
          'a boolean flag cannot repeat; to count its occurrences, write type: "i", count: true',
        isBrokenBy: ({ isBoolean }) => isBoolean,
      },
      repeatCollects: {
        advice:
          "a variable-length list or a keyed flag collects every occurrence already; remove repeat",
        isBrokenBy: ({ options: { keyed, takes, separator }, isVariableLength }) =>
          keyed === true || (isVariableLength && takes !== "many" && separator === undefined),
      },
      repeatDefault: {
        advice: "repeat takes a list as its default; remove the default from the type",
        isBrokenBy: hasDefaultInType,
      },
    },
  },
  bare: {
    kind: "any",
    rules: {
      booleanBare: {
        advice: "a boolean flag takes no value, so bare has no meaning for it",
        isBrokenBy: ({ isBoolean }) => isBoolean,
      },
    },
  },
  takes: {
    kind: "nonEmptyString",
    rules: {
      takes: {
        advice: 'takes is "attached", "any", "many" or "boolean"',
        isBrokenBy: ({ options }) => !TAKES.includes(options.takes ?? ""),
      },
      booleanTakes: {
        advice: 'a boolean flag takes no value, so takes has no meaning for it, except "boolean"',
        isBrokenBy: ({ options, isBoolean }) => isBoolean && options.takes !== "boolean",
      },
      takesBoolean: {
        advice: 'takes: "boolean" needs a boolean flag; write type: "b"',
        isBrokenBy: ({ options, isBoolean }) => !isBoolean && options.takes === "boolean",
      },
      takesAny: {
        advice:
          'bare cannot be combined with takes: "any", which always takes the next argument; write takes: "attached"',
        isBrokenBy: ({ options: { takes, bare, keyed } }) =>
          takes === "any" && bare !== undefined && !keyed,
      },
      takesMany: {
        advice: 'takes: "many" needs a variable-length list, such as "[]1..s"',
        isBrokenBy: ({ options, isVariableLength }) =>
          options.takes === "many" && !isVariableLength,
      },
      takesAttached: {
        advice: 'takes: "attached" reads one argument, so a list of several needs a separator',
        isBrokenBy: ({ options: { takes, separator }, slot, isVariableLength }) =>
          takes === "attached" && slot.min > 1 && !isVariableLength && separator === undefined,
      },
    },
  },
  keyed: {
    kind: "boolean",
    rules: {
      keyedDefault: {
        advice: "keyed takes a record as its default; remove the default from the type",
        isBrokenBy: hasDefaultInType,
      },
      keyedList: {
        advice: "keyed takes the type of one value, not a list",
        isBrokenBy: ({ slot }) => slot.slice,
      },
    },
  },
  required: {
    kind: "boolean",
    rules: {
      requiredDefault: {
        advice: "a required flag cannot have a default",
        isBrokenBy: (flag) =>
          flag.options.default !== undefined ||
          flag.options.defaultHelp !== undefined ||
          hasDefaultInType(flag),
      },
    },
  },
  default: {
    kind: "any",
    rules: {
      twoDefaults: {
        advice: "the flag has a default in its type and another as an option; remove one",
        isBrokenBy: hasDefaultInType,
      },
    },
  },
  defaultHelp: { kind: "nonEmptyString" },
  negated: { kind: "any" },
  env: {
    kind: "any",
    rules: {
      env: {
        advice: "env is the name of a variable, or false",
        isBrokenBy({ options }) {
          const env: unknown = options.env ?? false;
          return env === "" || (env !== false && typeof env !== "string");
        },
      },
    },
  },
  needs: {
    kind: "strings",
    rules: {
      needsItself: {
        advice: "a flag cannot need itself",
        isBrokenBy: ({ key, options }) => options.needs?.includes(key) === true,
      },
    },
  },
  secret: { kind: "boolean" },
  complete: {
    kind: "any",
    rules: {
      complete: {
        advice: 'complete is "file", "dir" or a function',
        isBrokenBy: ({ options }) => !isCompleter(options.complete ?? "file"),
      },
      completeWithoutValue: {
        advice: "the flag takes no value, so complete has no meaning for it",
        isBrokenBy: (flag) => Boolean(flag.options.complete) && takesNoValue(flag),
      },
    },
  },
  placeholder: {
    kind: "nonEmptyString",
    rules: {
      placeholderWithoutValue: {
        advice: "the flag takes no value, so placeholder has no meaning for it",
        isBrokenBy: takesNoValue,
      },
    },
  },
} as const satisfies OptionTable<FlagDefinition, FlagFacts>;

/**
 * Every option of a shorthand: a flag that only sets other flags, such as `-q` for `--level=error`.
 * A shorthand is compiled as a flag, so the rules in `FLAG_OPTIONS` apply to it too.
 */
export const SHORTHAND_OPTIONS = {
  help: { kind: "string" },
  section: { kind: "nonEmptyString" },
  hidden: { kind: "boolean" },
  deprecated: { kind: "nonEmptyString" },
  sets: { kind: "object" },
  short: { kind: "string" },
  names: { kind: "strings" },
  formerly: {
    kind: "strings",
    rules: {
      shorthandVariable: {
        advice: "a shorthand reads no variable, so formerly cannot list one",
        isBrokenBy: ({ options }) =>
          options.formerly?.some((name) => name.startsWith("$")) === true,
      },
    },
  },
  type: {
    kind: "any",
    rules: {
      shorthandType: {
        advice: "a shorthand has no value of its own; remove type, or remove sets",
        isBrokenBy: () => true,
      },
    },
  },
} as const satisfies OptionTable<
  Omit<ShorthandDefinition, "type"> & { type?: unknown },
  { options: ShorthandDefinition }
>;

import type { Completer } from "../../types/plugin";
import type { Registry } from "../../types/registry";

/** How help, completion and the manual list a flag or a command. */
interface Listing {
  readonly help?: string;
  /** The heading that it stands under. */
  readonly section?: string;
  /** Leaves it out of help, completion and suggestions. */
  readonly hidden?: boolean;
  /** Advice, which `run` and `parseOrExit` print on stderr when it is used. */
  readonly deprecated?: string;
}

export interface FlagDefinition extends Listing {
  /** One specifier, such as `ui16`, `[]..s` or `s(debug|info)=info`. */
  readonly type: string;
  /** One character, not a digit. A flag whose key is one letter has that as its short name. */
  readonly short?: string;
  /** The exact spellings, in place of those that the key gives: `["-o", "--outDir", "-<n>"]`. */
  readonly names?: readonly string[];
  /** A value of the flag's type, or `null`. */
  readonly default?: unknown;
  /** The value when the flag, or a key of it, comes with none: a value of the type, or `true`. */
  readonly bare?: unknown;
  /** What `--no-x` gives: a value of the flag's type, `false` or `null`. */
  readonly negated?: unknown;
  /**
   * Its value is only in the same word, is any word, or is all the words up to the next flag.
   * With `"boolean"`, a switch takes the next word if that is `true` or `false`.
   */
  readonly takes?: "attached" | "any" | "many" | "boolean";
  /** Each use is one element of a list. */
  readonly repeat?: boolean;
  /** For an integer type: `-vvv` is 3 more than the default, or than 0. */
  readonly count?: boolean;
  /** Collects `key=value` words into a record. */
  readonly keyed?: boolean;
  /** Joins the lists or records of all sources, the lowest first, in place of taking the highest. */
  readonly merge?: boolean;
  /** Splits each word of a slice or a keyed flag. */
  readonly separator?: string;
  /** The environment variable to read when argv has no value. `false` is none, even under `envPrefix`. */
  readonly env?: string | false;
  readonly required?: boolean;
  /** Keys of flags that must be given with this one. */
  readonly needs?: readonly string[];
  /** Keeps its value out of every message, caret line, help text and description. */
  readonly secret?: boolean;
  /** What help calls the value: `file` gives `--out <file>`. */
  readonly placeholder?: string;
  readonly complete?: Completer;
}

/** A flag that stands for uses of other flags. It has no member in the result. */
export interface ShorthandDefinition extends Listing, Pick<FlagDefinition, "short" | "names"> {
  /** A value for each flag, by key. */
  readonly sets: Readonly<Record<string, unknown>>;
  readonly type?: undefined;
}

export type FlagDefinitions = Readonly<
  Record<string, string | FlagDefinition | ShorthandDefinition>
>;

interface LevelDefinition {
  readonly help?: string;
  /** The key `dryRun` is the flag `--dry-run`. A string is short for `{ type }`. */
  readonly flags?: FlagDefinitions;
  /** The format of the positional arguments. */
  readonly args?: string;
  /** The format of the words after the first `--`. */
  readonly rest?: string;
  /** Descriptions of the arguments of `args` and `rest`: by label, or in order. */
  readonly argHelp?: Readonly<Record<string, string>> | readonly string[];
  readonly commands?: Readonly<Record<string, SubcommandDefinition>>;
  /** The child that takes a line which names none. */
  readonly defaultCommand?: string;
  /** Flags end at the first positional word. */
  readonly flagsFirst?: boolean;
  /** Keeps a word that is no declared flag among the positional ones. */
  readonly unknownFlags?: "args";
  /** Every word after the command's name is an argument: `--help` and `--` too. */
  readonly verbatim?: boolean;
  /** Adds `uses` to the result: the flags and words of argv, in order. Children inherit it. */
  readonly uses?: boolean;
  /** Groups of flag keys, of which at most one may be given. */
  readonly exclusive?: readonly (readonly string[])[];
  /** Groups of flag keys, of which one or more must be given. */
  readonly atLeastOne?: readonly (readonly string[])[];
  /** Groups of flag keys, of which all or none must be given. */
  readonly together?: readonly (readonly string[])[];
  /** Each `line` is what follows the program's name. */
  readonly examples?: readonly { readonly line: string; readonly help?: string }[];
  /** Text at the end of help. */
  readonly footer?: string;
}

export interface SubcommandDefinition extends LevelDefinition, Listing {
  readonly aliases?: readonly string[];
}

export interface CommandDefinition extends LevelDefinition {
  /** The program's name in help and completion. The default is the script's file name. */
  readonly name?: string;
  /** Adds `--version`. */
  readonly version?: string;
  readonly types?: Registry;
  /** With `SHIP`, the flag `dryRun` reads `SHIP_DRY_RUN` unless it has its own `env`. */
  readonly envPrefix?: string;
  /** Reads words exactly as GNU `getopt_long` does. */
  readonly syntax?: "getopt";
  /** The exit status for a faulty line, in place of 2. */
  readonly usageStatus?: number;
  /** The spellings of the flags that argform adds. An empty list removes one. */
  readonly standardFlags?: {
    readonly help?: readonly string[];
    readonly version?: readonly string[];
    readonly completion?: readonly string[];
    /** Prints each flag's value and where it came from. It has no spelling unless one is given. */
    readonly showConfig?: readonly string[];
  };
}

interface AnyLine {
  command: string;
  flags: Record<string, unknown>;
}

/** A line as argv, the environment and the defaults give it. A required flag may still be absent. */
type LineSoFar<Line> = Line extends { command: infer Path; flags: infer Flags }
  ? { command: Path; flags: Partial<Flags> }
  : AnyLine;

/**
 * Values by flag key: text as on the command line, or a value of the flag's type. In a list, the
 * first that has a flag wins. A function gives a source for a line, and is not called for help.
 */
type Config<Line> = object | ((line: LineSoFar<Line>) => object | undefined);

/** Where flags get their values when argv has none. */
export interface Sources<Line = AnyLine> {
  /** The default is the process's environment. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly config?: Config<Line> | readonly (Config<Line> | undefined)[];
}

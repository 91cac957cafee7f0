// The types of the objects that an author passes to `command`, `subcommand` and `defineCommand`.
// Editors show these comments, so they are written for the library's users. "The manual" is the man
// page or Markdown reference that `argform/manual` generates for the author's program. A "config"
// is an object or a file with values for flags (see `Sources` below). A flag's "key" is its
// property name in `flags`, such as `dryRun` for `--dry-run`.

import type { Completer } from "../../types/plugin";
import type { Registry } from "../../types/registry";

/** How help, completion and the manual list a flag or a subcommand. */
export interface ListingOptions {
  /** The description that help shows. A list of commands shows only its first line. */
  readonly help?: string;
  /** The heading to list this flag or command under in help, in place of "Flags" or "Commands". */
  readonly section?: string;
  /**
   * Hides the flag or command from help, completion, the manual and suggestions. It still works.
   */
  readonly hidden?: boolean;
  /**
   * Marks this flag or command as deprecated, with advice such as `"use --output"`. Help shows the
   * advice, and `main`, `run` and `parseOrExit` print it on stderr when a user types the name.
   */
  readonly deprecated?: string;
}

/** A flag with options. For a flag that needs only a type, write the type alone: `port: "ui16"`. */
export interface FlagDefinition extends ListingOptions {
  /**
   * The type of the flag's value, in the same notation as `args` but with no `name:` in front. For
   * example, `"b"` is a boolean, `"ui16=8080"` is an integer with a default, `"s(debug|info)"` is a
   * choice, and `"[]..s"` is a list of strings.
   *
   * TypeScript needs the exact text to infer the value's type. If a flag's value is `unknown`, its
   * type has widened to `string`: wrap the object in `defineFlags`, or add `as const`.
   */
  readonly type: string;
  /**
   * A one-character name: `"p"` adds `-p`. It cannot be a digit. A flag whose key (its property
   * name in `flags`) is one letter has that letter as its short name already.
   */
  readonly short?: string;
  /**
   * Every name of the flag, exactly as users type it: `["-o", "--outDir"]`. These replace the name
   * that comes from the key. The special name `"-<n>"` matches a dash and digits, as in `head -5`.
   */
  readonly names?: readonly string[];
  /**
   * Old names of the flag and of its environment variable, which still work after a rename:
   * `["--dest", "$SHIP_DEST"]`. Listing `--dest` also keeps `dest` working in a config.
   *
   * Old names are hidden from help and completion, and using one prints a warning. If the old and
   * the new name are both used in one place, such as the command line, the new name wins.
   */
  readonly formerly?: readonly string[];
  /**
   * The value when neither the command line, the environment nor a config has one. Write a value
   * of the flag's type, or `null`.
   */
  readonly default?: unknown;
  /**
   * Text that help and the manual show in place of the default, such as `"the number of CPUs"`.
   * Use it when the default depends on the machine, or when the handler works the value out.
   */
  readonly defaultHelp?: string;
  /**
   * The value when the flag is typed without one. With `bare: "auto"`, `--color` gives `"auto"` and
   * `--color=never` gives `"never"`. Write a value of the flag's type, or `true`. On a `keyed`
   * flag, this is the value of an entry with no `=`, as in `-D DEBUG`.
   */
  readonly bare?: unknown;
  /**
   * Adds `--no-NAME`, and sets the value that it gives: a value of the flag's type, `false` or
   * `null`. A boolean flag has `--no-NAME` without this option.
   */
  readonly negated?: unknown;
  /**
   * Changes which arguments the flag takes as its value.
   *
   * - `"attached"`: only a value in the same argument, as in `--color=never` or `-cnever`.
   * - `"any"`: the next argument, even if it looks like a flag.
   * - `"many"`: for a variable-length list, every argument up to the next flag.
   * - `"boolean"`: for a boolean flag, the next argument if it is `true` or `false`.
   */
  readonly takes?: "attached" | "any" | "many" | "boolean";
  /**
   * Gives a list with one element per use of the flag. With `"[]2s"` (two strings), `--arg a 1
   * --arg b 2` gives `[["a", "1"], ["b", "2"]]`.
   */
  readonly repeat?: boolean;
  /** Counts how often an integer flag is typed: `-vvv` adds 3 to the default, or to 0. */
  readonly count?: boolean;
  /** Collects `key=value` entries into a record: `--set a=1 --set b=2` gives `{ a: 1, b: 2 }`. */
  readonly keyed?: boolean;
  /**
   * Joins the lists or records from the config, the environment and the command line, in that
   * order. Without `merge`, the last of those three that has a value replaces the others.
   */
  readonly merge?: boolean;
  /** Splits each value of a list or a `keyed` flag: with `","`, `--tag a,b` gives `["a", "b"]`. */
  readonly separator?: string;
  /**
   * The environment variable to read when the command line has no value for the flag. Write
   * `false` to read no variable, even if the program has an `envPrefix`.
   */
  readonly env?: string | false;
  /** Makes it an error if neither the command line, the environment nor a config has a value. */
  readonly required?: boolean;
  /** The keys of other flags that must be given whenever this flag is given. */
  readonly needs?: readonly string[];
  /** Keeps the flag's value out of error messages, help, `describe()` and `--show-config`. */
  readonly secret?: boolean;
  /** The value's name in help: `"file"` gives `--out <file>`. The default is the type's name. */
  readonly placeholder?: string;
  /** The value's Tab completions: `"file"`, `"dir"`, or a function that returns the candidates. */
  readonly complete?: Completer;
}

/**
 * A flag that stands for other flags, such as `-q` for `--level=error --no-color`. A shorthand has
 * no value of its own, so it does not appear in the result.
 */
export interface ShorthandDefinition
  extends ListingOptions, Pick<FlagDefinition, "short" | "names" | "formerly"> {
  /** The values to give to other flags, by flag key: `{ level: "error", color: false }`. */
  readonly sets: Readonly<Record<string, unknown>>;
  /** A shorthand has no type. */
  readonly type?: undefined;
}

/** A command's flags, by key. */
export type FlagDefinitions = Readonly<
  Record<string, string | FlagDefinition | ShorthandDefinition>
>;

/**
 * An example call that help and the manual show.
 *
 * This type is derived from the option `examples`, whose object type is written inline on purpose.
 * When a user exports a definition, their compiler may have to print that type in a .d.ts file. It
 * can print an inline type, but cannot refer to a named interface that this package does not
 * export. `BuiltInFlagNames` is derived from the option `standardFlags` for the same reason.
 */
export type Example = NonNullable<CommonCommandOptions["examples"]>[number];

/** The options that both the root command and its subcommands have. */
export interface CommonCommandOptions {
  /** The description that help shows. A list of commands shows only its first line. */
  readonly help?: string;
  /**
   * The command's flags, which also work in its subcommands. The key `dryRun` gives the flag
   * `--dry-run`. A string such as `"ui16"` is short for `{ type: "ui16" }`.
   */
  readonly flags?: FlagDefinitions;
  /**
   * The positional arguments, as `name:type` items. `"src:[]1..s dest:s"` takes one or more strings
   * as `src`, and then one string as `dest`.
   */
  readonly args?: string;
  /** Like `args`, for the arguments after the first `--`. Their values are the result's `rest`. */
  readonly rest?: string;
  /** Help for the items in `args` and `rest`: an object by name, or a list in their order. */
  readonly argHelp?: Readonly<Record<string, string>> | readonly string[];
  /** The subcommands, by name. */
  readonly commands?: Readonly<Record<string, SubcommandDefinition>>;
  /** The name of the subcommand that runs when the command line names no subcommand. */
  readonly defaultCommand?: string;
  /**
   * Stops reading flags at the first positional argument. Use it for a wrapper such as `timeout`,
   * which must pass the flags of another program on.
   */
  readonly flagsFirst?: boolean;
  /** With `"args"`, an unknown flag becomes a positional argument, in place of an error. */
  readonly unknownFlags?: "args";
  /** Makes every argument after the command's name positional, even `--help` and `--`. */
  readonly verbatim?: boolean;
  /**
   * Adds `uses` to the result: a list of the flags and positional arguments, in the order in which
   * they were typed. Subcommands inherit this option.
   */
  readonly uses?: boolean;
  /** Groups of flag keys. At most one flag of each group may be given: `[["json", "text"]]`. */
  readonly exclusive?: readonly (readonly string[])[];
  /**
   * Groups of flag keys. At least one flag of each group must be given. To require exactly one,
   * list the group under `exclusive` as well.
   */
  readonly atLeastOne?: readonly (readonly string[])[];
  /** Groups of flag keys. If one flag of a group is given, all of that group must be given. */
  readonly together?: readonly (readonly string[])[];
  /**
   * Replaces the generated text after the command's name in the usage line, for example with
   * `"[OPTION]... SOURCE DEST"`. Separate several usage lines with `\n`.
   */
  readonly usage?: string;
  /** Example calls, which help and the manual show. */
  readonly examples?: readonly {
    /** The command line, without the program's name: `"push a.txt /srv"`. */
    readonly line: string;
    /** A description of the example. */
    readonly help?: string;
  }[];
  /** Text to show at the end of help. */
  readonly footer?: string;
}

/** A command in the `commands` of another command. */
export interface SubcommandDefinition extends CommonCommandOptions, ListingOptions {
  /** Other names for the command, such as `["rm"]` for `remove`. Help lists them. */
  readonly aliases?: readonly string[];
  /**
   * Old names of the command, which still work after a rename. They are hidden from help and
   * completion, and using one prints a warning.
   */
  readonly formerly?: readonly string[];
}

/** The names of the flags that argform adds to a program. An empty list removes a flag. */
export type BuiltInFlagNames = NonNullable<CommandDefinition["standardFlags"]>;

/** The root command of a program. */
export interface CommandDefinition extends CommonCommandOptions {
  /** The program's name in help and completion. The default is the script's file name. */
  readonly name?: string;
  /** The program's version. Giving one adds the flag `--version`. */
  readonly version?: string;
  /**
   * The types that `args` and flags may use. The default is `builtins`, which has the basic types
   * such as strings and numbers. `extras` adds others, such as `url`.
   */
  readonly types?: Registry;
  /**
   * Gives every flag an environment variable. With `"SHIP"`, the flag `dryRun` reads
   * `SHIP_DRY_RUN`, unless the flag has its own `env`.
   */
  readonly envPrefix?: string;
  /**
   * Treats an empty environment variable as unset, even for a type that accepts empty text. CI
   * systems set a missing secret to the empty string, which would otherwise satisfy `required`.
   */
  readonly ignoreEmptyEnv?: boolean;
  /** With `"getopt"`, reads arguments exactly as GNU `getopt_long` does, abbreviations included. */
  readonly syntax?: "getopt";
  /** The exit status for an invalid command line. The default is 2. */
  readonly usageStatus?: number;
  /**
   * Renames, removes or turns on the built-in flags, such as `--help` and `--version`. An empty
   * list removes a flag.
   */
  readonly standardFlags?: {
    /** Prints help. The default is `["--help", "-h"]`. */
    readonly help?: readonly string[];
    /** Prints the program's `version`. The default is `["--version"]`. */
    readonly version?: readonly string[];
    /** Prints a completion script for a shell. The default is `["--completion"]`. */
    readonly completion?: readonly string[];
    /** Prints each flag's value and where it came from. It is off until you give it a name. */
    readonly showConfig?: readonly string[];
    /**
     * Prints a command's flags, arguments and subcommands as JSON, for scripts and agents:
     * `ship push --describe` prints what `describe()` gives for `push`. This flag is off until you
     * give it a name.
     */
    readonly describe?: readonly string[];
  };
}

/** A result whose exact type is not known. */
interface AnyResult {
  command: string;
  flags: Record<string, unknown>;
}

/**
 * The argument of a config function: the command, and the flags as the command line, the
 * environment and the defaults give them. A required flag may still be absent.
 */
type ResultSoFar<Result> = Result extends { command: infer Path; flags: infer Flags }
  ? { command: Path; flags: Partial<Flags> }
  : AnyResult;

/** An object such as `{ dryRun: true }`, or a function that returns a config. */
type Config<Result> = object | ((result: ResultSoFar<Result>) => object | undefined);

/** Where flags get their values when the command line has none. */
export interface Sources<Result = AnyResult> {
  /** The environment variables. The default is `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /**
   * Values with a lower priority than the environment. A config is one of these:
   *
   * - An object with values by flag key. A string is read as on the command line.
   * - What `configFiles` from `argform/files` returns.
   * - A function that returns a config. It is not called for `--help`.
   * - A list of configs, in which the first config that has a flag wins.
   * - A promise of a config. Only `main` and `run` wait for it. The other methods throw a
   *   TypeError.
   */
  readonly config?: Config<Result> | readonly (Config<Result> | undefined)[];
}

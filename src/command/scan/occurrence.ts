// The types for what is found in argv before any value is converted: occurrences of flags, and
// errors. An occurrence is one appearance of a flag, so `--tag a --tag b` has two. `resolve/` also
// makes occurrences from environment variables and configs, so that the same code converts the
// values from every source.

import type { Flag } from "../compile/flag";
import type { CommandNode } from "../compile/command-node";
import type { Preset } from "../compile/presets";
import type { NameTable } from "../compile/name-table";

/** Where a flag's value came from. */
export interface Origin {
  readonly source: "argv" | "env" | "config" | "default";
  /**
   * For argv, the index of the argument that a message should point to. In `--port x`, that is
   * normally `--port`, but it is `x` in the error for an invalid value.
   */
  readonly index?: number;
  /**
   * For argv, the shorthand that the user typed, if any. A shorthand is a flag that stands for
   * other flags. If `-q` is defined with `sets: { level: "error" }`, typing `-q` gives an
   * occurrence of the flag `level`, and this property holds the flag `-q`.
   */
  readonly shorthand?: Flag;
  /**
   * The old flag name, environment variable or config key that was used, so that a warning can name
   * it. A renamed flag lists its old names in the option `formerly`. This property is absent if a
   * current name was used.
   */
  readonly formerName?: string;
  /** For a config, the key in the config that holds the value, such as `dry-run`. */
  readonly key?: string;
  /** For a config file, `file:line:column`. */
  readonly location?: string;
  /**
   * Whether the user typed the value at an interactive prompt. `source` is then `"config"`. Such a
   * value ranks below argv and the environment, and above the real configs.
   */
  readonly isAnswer?: boolean;
  /**
   * Whether messages must hide the value even though its flag is not marked `secret`.
   *
   * A typo in a config file can put a secret into another flag's value. If `token:hunter2` is
   * indented under `host: a`, YAML reads both lines as the value of `host`.
   */
  readonly isSecret?: boolean;
}

/** One appearance of a flag in any source, with its unconverted values. `-v -v` has two. */
export interface Occurrence extends Origin {
  readonly flag: Flag;
  /**
   * How the flag was given:
   * - `"bare"`: without a value, as in `--verbose`.
   * - `"negated"`: as in `--no-color`.
   * - `"arguments"`: with the values in `args`. If the flag has a `separator`, a value such as
   *   `"a,b"` is still to be split.
   * - `"elements"`: with the values in `args`, which must not be split. An array in a config is an
   *   example.
   * - `"invalid"`: incorrectly, such as without a required value. The error is already recorded.
   * - A `Preset`: with a value that the author wrote in the definition, such as the `"error"` in
   *   `sets: { level: "error" }`.
   */
  readonly form: "bare" | "negated" | "arguments" | "elements" | "invalid" | Preset;
  readonly args: readonly unknown[];
  /** For argv, the index of the argument that holds the first of `args`. */
  readonly firstArgIndex?: number;
  /** For a config file, the `file:line:column` of each of `args`. */
  readonly locations?: readonly string[];
  /**
   * Rewrites each value before it is converted. A config file uses this for paths, so that
   * `out: "dist"` means the folder `dist` beside that file.
   */
  readonly adapt?: (text: string) => string;
}

/** An occurrence in argv, which always has its indexes. */
export interface ArgvOccurrence extends Occurrence {
  readonly index: number;
  readonly firstArgIndex: number;
}

/**
 * The command and the flag names that were in effect when an argument was read.
 *
 * In `ship --x push --y`, `command` is `ship` for `--x`, and `push` for `--y`. `nameTable` maps
 * each flag name that `command` accepts, such as `--port`, to its flag.
 */
export interface ScanContext {
  readonly command: CommandNode;
  readonly nameTable: NameTable;
}

/**
 * An error in the structure of the command line, at `index` of argv. `report/` writes its message.
 */
export type ScanError = ScanContext & { readonly index: number } & (
    | { readonly kind: "unknown-command" }
    | {
        readonly kind: "unknown-flag";
        /** The declared name that the user probably meant. */
        readonly suggestion: string | undefined;
        /** Under `syntax: "getopt"`, the names that an ambiguous abbreviation could stand for. */
        readonly candidates: readonly string[];
      }
    | { readonly kind: "unexpected-value"; readonly flag: Flag }
    | {
        readonly kind: "missing-value";
        readonly flag: Flag;
        /** The declared flag that the next argument is probably a typo of. */
        readonly suggestion: string | undefined;
        /**
         * Whether the argument right after the flag may have been meant as its value, although it
         * was not accepted. For `--out --verbose`, the message can then suggest `--out=--verbose`.
         */
        readonly isNextValue: boolean;
      }
  );

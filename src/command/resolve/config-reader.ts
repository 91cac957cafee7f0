// The interface between the parser and the code that reads config files, which is `configFiles`
// from `argform/files`. A program imports that entry point separately from the parser. The two may
// even come from different copies of the package, as when one is loaded as an ES module and the
// other as CommonJS. They therefore share only these types and one symbol.

import type { ErrorList } from "../../runtime/issue";
import type { Environment } from "../../types/plugin";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import type { Occurrence, Origin } from "../scan/occurrence";
import type { ParseError } from "./parse-error";

/**
 * The value that the environment or a config has for one flag, with the value's location.
 *
 * The properties from `Origin`, such as `source` and `key`, tell error messages where the value is
 * written. `locations` does the same for each element of a list.
 *
 * `adapt` rewrites text before it is converted, as when a path is relative to a config file.
 */
export interface NonArgvValue
  extends Omit<Origin, "isSecret">, Pick<Occurrence, "locations" | "adapt"> {
  /** The value before it is converted: text such as `"80"`, a value such as `80`, or a list. */
  readonly given: unknown;
  /**
   * Whether the value may contain a secret, which messages must hide. If the check is expensive,
   * supply a function. It is called only when the value is about to be shown.
   */
  readonly isSecret?: boolean | (() => boolean);
}

/**
 * One source of values besides argv, such as the environment or one config file. The function
 * returns the source's value for a flag, or undefined if the source does not set that flag.
 */
export type SourceLayer = (flag: Flag) => NonArgvValue | undefined;

/** A path where a config file was looked for. A flag such as `--show-config` lists these paths. */
export interface SearchedPath {
  readonly path: string;
  /** The result of looking there, such as "read" or "not found". */
  readonly outcome: string;
}

/**
 * The argument that the parser passes to a `ConfigReader` after reading argv. The reader adds to
 * `errors`, `searched` and `warnings`. The other properties are its input.
 */
export interface ConfigContext {
  readonly command: CommandNode;
  /** The flags' values from argv, the environment and the defaults, before any config applies. */
  readonly flags: Readonly<Record<string, unknown>>;
  /** For each property of `flags`, where its value came from, such as `"argv"` or `"default"`. */
  readonly origins: Readonly<Record<string, Origin["source"]>>;
  /** The reader adds the errors of its files to this list. */
  readonly errors: ErrorList<ParseError>;
  /** The `env` option of `parse` or `run`, which replaces `process.env`, if one was given. */
  readonly env: Environment | undefined;
  /** Whether the reader may return a promise. It is false in synchronous methods like `parse`. */
  readonly canAwait: boolean;
  /**
   * Whether the command line is being parsed for tab completion. The reader must then not import a
   * JavaScript config file, and must not wait for input.
   */
  readonly isCompleting: boolean;
  /** The reader adds each path where it looks to this list. */
  readonly searched: SearchedPath[];
  /** The reader adds its warnings to this list. They are printed before the command runs. */
  readonly warnings: string[];
}

/** An object that has a method under this symbol is a `ConfigReader`, and not a plain config. */
export const READ_CONFIG = Symbol.for("argform.readConfig");

/** A value for the `config` option that loads its settings on demand. `configFiles` makes one. */
export interface ConfigReader {
  /** Returns one `SourceLayer` for each file, with the highest priority first. */
  [READ_CONFIG](context: ConfigContext): SourceLayer[] | Promise<SourceLayer[]>;
}

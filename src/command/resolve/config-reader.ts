// The contract between a command and `argform/files`. That entry point is loaded on its own, and may
// even come from another copy of the package, so the two share only these types and one symbol.

import type { ErrorList } from "../../runtime/issue";
import type { Environment } from "../../types/plugin";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import type { Occurrence, Origin } from "../scan/occurrence";
import type { ParseError } from "./parse-error";

/** What the environment or a config has for one flag, and where it has it. */
export interface SuppliedValue
  extends Omit<Origin, "isSecret">, Pick<Occurrence, "locations" | "adapt"> {
  /** Text as on the command line, a value of the flag's type, or a list of either. */
  readonly given: unknown;
  /** Whether the text may contain a secret. A function is called only if the text is to be shown. */
  readonly isSecret?: boolean | (() => boolean);
}

/** One source of values besides argv, such as the environment or one config file. */
export type SourceLayer = (flag: Flag) => SuppliedValue | undefined;

/** A path where a config file was looked for. `--show-config` lists these. */
export interface SearchedPath {
  readonly path: string;
  /** What happened there, such as "read" or "not found". */
  readonly outcome: string;
}

/** What a config reader knows about the command line that is being parsed. */
export interface ConfigContext {
  readonly command: CommandNode;
  /** The flags as argv, the environment and the defaults give them, before any config. */
  readonly flags: Readonly<Record<string, unknown>>;
  /** For each key of `flags`, the source of its value. */
  readonly origins: Readonly<Record<string, Origin["source"]>>;
  /** The reader adds the errors of its files to this list. */
  readonly errors: ErrorList<ParseError>;
  /** The environment that the caller passed in place of the process's, if any. */
  readonly env: Environment | undefined;
  /** Whether the reader may return a promise. It may not under `parse` and the other sync methods. */
  readonly canAwait: boolean;
  /** Whether a user pressed Tab. The reader must then run no code, and wait for no input. */
  readonly isCompleting: boolean;
  /** The reader adds each path where it looks to this list. */
  readonly searched: SearchedPath[];
  /** The reader adds its warnings to this list. They are printed before the command runs. */
  readonly warnings: string[];
}

/** The key of the method that makes an object a `ConfigReader`, and not a plain config object. */
export const READ_CONFIG = Symbol.for("argform.readConfig");

/** A config that finds its own values, and knows their locations. `configFiles` makes one. */
export interface ConfigReader {
  /** Returns one layer for each file, with the highest priority first. */
  [READ_CONFIG](context: ConfigContext): SourceLayer[] | Promise<SourceLayer[]>;
}

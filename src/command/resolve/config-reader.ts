import type { ErrorList } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import type { CommandNode } from "../compile/command-node";
import type { Origin, Occurrence } from "../scan/occurrence";
import type { ParseError } from "./parse-error";

// The contract between a command and `argform/files`, which is loaded apart from it.

/** What the environment or a config holds for a flag. */
export interface SuppliedValue extends Origin, Pick<Occurrence, "locations" | "adapt"> {
  readonly given: unknown;
}

/** One source below argv. */
export type SourceLayer = (flag: Flag) => SuppliedValue | undefined;

export interface SearchedPath {
  readonly path: string;
  readonly outcome: string;
}

/** The line as argv, the environment and the defaults give it. */
export interface ConfigContext {
  readonly command: CommandNode;
  readonly flags: Readonly<Record<string, unknown>>;
  readonly origins: Readonly<Record<string, Origin["source"]>>;
  readonly errors: ErrorList<ParseError>;
  readonly variable: (name: string) => unknown;
  /** False during completion, which must never wait for a pipe or a terminal. */
  readonly mayWait: boolean;
  /** The reader adds each place where it looks. */
  readonly searched: SearchedPath[];
}

export const READ_CONFIG = Symbol.for("argform.readConfig");

/** A config that knows the places of its values. */
export interface ConfigReader {
  [READ_CONFIG](request: ConfigContext): SourceLayer[];
}

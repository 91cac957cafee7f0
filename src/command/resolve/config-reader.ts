import type { Faults } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import type { Level } from "../compile/command-node";
import type { Origin, Use } from "../scan/occurrence";
import type { Fault } from "./parse-error";

// The contract between a command and `argform/files`, which is loaded apart from it.

/** What the environment or a config holds for a flag. */
export interface Supplied extends Origin, Pick<Use, "locations" | "adapt"> {
  readonly given: unknown;
}

/** One source below argv. */
export type Layer = (flag: Flag) => Supplied | undefined;

export interface Searched {
  readonly path: string;
  readonly outcome: string;
}

/** The line as argv, the environment and the defaults give it. */
export interface ConfigRequest {
  readonly level: Level;
  readonly flags: Readonly<Record<string, unknown>>;
  readonly origins: Readonly<Record<string, Origin["source"]>>;
  readonly faults: Faults<Fault>;
  readonly variable: (name: string) => unknown;
  /** False during completion, which must never wait for a pipe or a terminal. */
  readonly mayWait: boolean;
  /** The reader adds each place where it looks. */
  readonly searched: Searched[];
}

export const READ_CONFIG = Symbol.for("argform.readConfig");

/** A config that knows the places of its values. */
export interface ConfigReader {
  [READ_CONFIG](request: ConfigRequest): Layer[];
}

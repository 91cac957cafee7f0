import type { Report } from "../../runtime/issue";
import type { Flag } from "../define/flag";
import type { Level } from "../define/level";
import type { Origin } from "./flag-issues";
import type { Supplied } from "./sources";

// The contract between a command and `argform/files`, which is loaded apart from it.

export type Config = (flag: Flag) => Supplied | undefined;

/** The line as argv, the environment and the defaults give it. */
export interface ConfigRequest {
  readonly level: Level;
  readonly flags: Readonly<Record<string, unknown>>;
  readonly origins: Readonly<Record<string, Origin["source"]>>;
  readonly report: Report;
}

export const READ_CONFIG = Symbol.for("argform.readConfig");

/** A config that knows the places of its values. */
export interface ConfigReader {
  [READ_CONFIG](request: ConfigRequest): Config;
}

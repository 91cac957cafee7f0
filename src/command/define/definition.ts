import type { Registry } from "../../types/registry";

export interface FlagDefinition {
  /** One specifier, such as `ui16` or `[]..s`. */
  readonly type: string;
  /** One character, not a digit. A flag whose key is one letter has that as its short name. */
  readonly short?: string;
  readonly help?: string;
  /** A value of the flag's type. */
  readonly default?: unknown;
  /** The environment variable to read when argv has no value. */
  readonly env?: string;
  readonly required?: boolean;
  /** Splits each word of a slice flag. */
  readonly separator?: string;
}

interface LevelDefinition {
  readonly help?: string;
  /** The key `dryRun` is the flag `--dry-run`. A string is short for `{ type }`. */
  readonly flags?: Readonly<Record<string, string | FlagDefinition>>;
  /** The format of the positional arguments. */
  readonly args?: string;
  /** Descriptions of the positional arguments: by label, or in order. */
  readonly argHelp?: Readonly<Record<string, string>> | readonly string[];
  readonly commands?: Readonly<Record<string, SubcommandDefinition>>;
  /** Groups of flag keys, of which at most one may be given. */
  readonly exclusive?: readonly (readonly string[])[];
  /** Groups of flag keys, of which all or none must be given. */
  readonly together?: readonly (readonly string[])[];
}

export interface SubcommandDefinition extends LevelDefinition {
  readonly aliases?: readonly string[];
}

export interface CommandDefinition extends LevelDefinition {
  /** The program's name in help and completion. The default is the script's file name. */
  readonly name?: string;
  /** Adds `--version`. */
  readonly version?: string;
  readonly types?: Registry;
}

/** Where flags get their values when argv has none. */
export interface Sources {
  /** The default is the process's environment. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Values by flag key: text as on the command line, or a value of the flag's type. */
  readonly config?: object;
}

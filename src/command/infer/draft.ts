import type {
  CommandDefinition,
  FlagDefinition,
  SubcommandDefinition,
} from "../options/definition";

// What the compiler infers a definition within. These allow any option, and a flag with no type,
// so that inference succeeds and the twin can say what to write in their place.

interface Open {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an interface fits no other index signature
  readonly [option: string]: any;
}

interface DraftFlag extends Omit<FlagDefinition, "type">, Open {
  readonly type?: string | undefined;
  readonly sets?: Readonly<Record<string, unknown>>;
}

export type DraftFlags = Readonly<Record<string, string | DraftFlag>>;

interface Below {
  readonly flags?: DraftFlags;
  readonly commands?: Readonly<Record<string, DraftSubcommand>>;
}

export interface DraftCommand extends Omit<CommandDefinition, keyof Below>, Below, Open {}

export interface DraftSubcommand extends Omit<SubcommandDefinition, keyof Below>, Below, Open {}

export interface DraftAppCommand extends DraftCommand, DraftSubcommand {}

// The constraints of the type parameters of `command`, `subcommand` and `defineFlags`. They are
// looser than the public definition types on purpose: they allow unknown options, and a flag with no
// `type`. If a definition broke its constraint, the compiler would give up inferring it and print a
// generic error. With these, inference succeeds and `expected.ts` can say what to write instead.

import type {
  CommandDefinition,
  FlagDefinition,
  SubcommandDefinition,
} from "../options/definition";

interface AnyOtherOptions {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an interface fits no other index signature
  readonly [option: string]: any;
}

interface DraftFlag extends Omit<FlagDefinition, "type">, AnyOtherOptions {
  readonly type?: string | undefined;
  readonly sets?: Readonly<Record<string, unknown>>;
}

/** A `flags` object that has not been checked yet. */
export type DraftFlags = Readonly<Record<string, string | DraftFlag>>;

/** The two options that hold further definitions, which must be drafts as well. */
interface NestedDrafts {
  readonly flags?: DraftFlags;
  readonly commands?: Readonly<Record<string, DraftSubcommand>>;
}

/** A root command that has not been checked yet. */
export interface DraftCommand
  extends Omit<CommandDefinition, keyof NestedDrafts>, NestedDrafts, AnyOtherOptions {}

/** A subcommand that has not been checked yet. */
export interface DraftSubcommand
  extends Omit<SubcommandDefinition, keyof NestedDrafts>, NestedDrafts, AnyOtherOptions {}

/** The argument of `defineCommand`, which may become either a root or a subcommand. */
export interface DraftAppCommand extends DraftCommand, DraftSubcommand {}

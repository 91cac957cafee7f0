// The constraints of the type parameters of `command`, `subcommand` and `defineFlags`. They are
// looser than the public definition types on purpose: they allow unknown options, and a flag with no
// `type`. If a definition broke its constraint, the compiler would give up inferring it and print a
// generic error. With these, inference succeeds and `expected.ts` can say what to write instead.
// An editor takes its suggestions from these types, so an option that is redeclared here needs its docs.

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
  /**
   * The type of the flag's value, written as in a format but with no label. For example, `"b"` is
   * a boolean, `"ui16=8080"` is an integer with a default, `"s(debug|info)"` is a choice, and
   * `"[]..s"` is a list of strings.
   */
  readonly type?: string | undefined;
  /**
   * Makes this flag a shorthand for other flags, in place of having a `type`. Give their values by
   * key: `{ level: "error", color: false }`.
   */
  readonly sets?: Readonly<Record<string, unknown>>;
}

/** A `flags` object that has not been checked yet. */
export type DraftFlags = Readonly<Record<string, string | DraftFlag>>;

/** The two options that hold further definitions, which must be drafts as well. */
interface NestedDrafts {
  /**
   * The command's flags, which also work in its subcommands. The key `dryRun` gives the flag
   * `--dry-run`. A string such as `"ui16"` is short for `{ type: "ui16" }`.
   */
  readonly flags?: DraftFlags;
  /** The subcommands, by name. */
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

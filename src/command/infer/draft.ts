// A draft is a definition of a command or a flag that has not been checked yet. The draft types are
// the constraints of the type parameters of `command`, `subcommand` and `defineFlags`, as in
// `Definition extends DraftCommand`.
//
// They are looser than the public definition types on purpose: they allow unknown options, and a
// flag with no `type`. If a definition broke its constraint, the compiler would stop inferring its
// type and print a generic error. With a loose constraint, inference succeeds, and the checks in
// expected.ts can tell the author what to write instead.
//
// An editor takes its completions, and the documentation beside them, from these types. An option
// that is redeclared here to loosen it, such as `type`, must therefore repeat its doc comment.

import type {
  CommandDefinition,
  FlagDefinition,
  SubcommandDefinition,
} from "../options/definition";

interface AnyOtherOptions {
  // A definition whose type is an interface is assignable to this index signature only with `any`.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse it
  readonly [option: string]: any;
}

interface DraftFlag extends Omit<FlagDefinition, "type">, AnyOtherOptions {
  /**
   * The type of the flag's value. For example, `"b"` is a boolean, `"ui16=8080"` is an integer with
   * a default, `"s(debug|info)"` is a choice, and `"[]..s"` is a list of strings.
   */
  readonly type?: string | undefined;
  /**
   * Makes this flag a shorthand for other flags, in place of having a `type`. With
   * `{ level: "error" }`, typing this flag is the same as typing `--level=error`.
   */
  readonly sets?: Readonly<Record<string, unknown>>;
}

/** A `flags` object that has not been checked yet. */
export type DraftFlags = Readonly<Record<string, string | DraftFlag>>;

/** The two options that contain other definitions. Those have not been checked yet either. */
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

/**
 * The argument of `defineCommand` from `argform/app`. The command may become either a root or a
 * subcommand, so it allows the options of both.
 */
export interface DraftAppCommand extends DraftCommand, DraftSubcommand {}

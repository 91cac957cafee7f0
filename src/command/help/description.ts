// The types of the plain objects that `cli.describe()` returns, and the functions that help and the
// manual share for formatting them. In these comments, "the definition" is the object that the
// author passed to `command()`.

/**
 * One flag, as `cli.describe()` returns it. Help, completion and the manual are built from the same
 * data. A setting that the definition leaves out is `null`.
 */
export interface FlagDescription {
  /** The flag's property name in the definition and in the parsed `flags`, such as `dryRun`. */
  readonly key: string;
  /** The names that the flag has in this command, short ones first: `["-p", "--port"]`. */
  readonly names: readonly string[];
  /** The names that turn the flag off, such as `--no-color`. */
  readonly negations: readonly string[];
  /** The left column of the flag's row in help, such as `-p, --port <uint16>`. */
  readonly term: string;
  /**
   * The name of the flag's type, such as `uint16`. It is `shorthand` for a flag that only sets
   * other flags, with the option `sets`.
   */
  readonly type: string;
  /** The flag's help text, or `""` if it has none. */
  readonly help: string;
  /** The notes that help shows in parentheses after the help text, such as `default: 80`. */
  readonly notes: readonly string[];
  /** The allowed values, if the type has a fixed list of them. Always `null` for a secret flag. */
  readonly choices: readonly string[] | null;
  /** The default, formatted as help shows it. Always `null` for a secret flag. */
  readonly default: string | null;
  /** The name of the environment variable that can supply the value. */
  readonly env: string | null;
  readonly required: boolean;
  /** The heading that help lists the flag under, if the definition chooses one. */
  readonly section: string | null;
  /** Whether help and completion leave the flag out. */
  readonly hidden: boolean;
  /** The deprecation message, if the flag is deprecated. */
  readonly deprecated: string | null;
  /**
   * The path of the parent command that declares the flag, which is `""` for the root. It is `null`
   * for a command's own flag. Built-in flags such as `--help` belong to the root.
   */
  readonly inheritedFrom: string | null;
}

/** One positional argument, or one list of them, as `cli.describe()` returns it. */
export interface ArgumentDescription {
  /** The argument's name, such as `src` for `args: "src:s"`, or `null` if it has none. */
  readonly label: string | null;
  /**
   * The argument as the usage line shows it, such as `<src:string>...`. For an argument that must
   * come after `--`, the text starts with `-- `.
   */
  readonly term: string;
  /** The name of the argument's type, such as `string`. */
  readonly type: string;
  /** The argument's help text, from the command's option `argHelp`, or `""` if there is none. */
  readonly help: string;
  /** The notes that help shows in parentheses after the help text, such as `one of: a, b`. */
  readonly notes: readonly string[];
}

/** The facts about a command that its parent's list of commands shows. */
export interface CommandSummary {
  /** The command's own name, such as `add` for `remote add`. For the root, the program's name. */
  readonly name: string;
  /** The names that lead to the command, such as `"remote add"`. The root's path is `""`. */
  readonly path: string;
  readonly aliases: readonly string[];
  /** The command's whole help text, or `""` if it has none. */
  readonly help: string;
  /** The notes that help shows in parentheses, such as `default` or `deprecated: use push`. */
  readonly notes: readonly string[];
  /** The heading that help lists the command under, if the definition chooses one. */
  readonly section: string | null;
  /** Whether help and completion leave the command out. */
  readonly hidden: boolean;
  /** The deprecation message, if the command is deprecated. */
  readonly deprecated: string | null;
}

/**
 * A command and all of its subcommands, as `cli.describe()` returns them. The object can be
 * serialized as JSON.
 */
export interface CommandDescription extends CommandSummary {
  /** The program's version, which is the same for every command. */
  readonly version: string | null;
  /** The usage lines, without the "Usage:" that help puts in front. */
  readonly usage: readonly string[];
  /** The positional arguments. Those that must come after `--` (the option `rest`) are last. */
  readonly args: readonly ArgumentDescription[];
  /** The command's own flags, then the inherited ones, then built-in flags such as `--help`. */
  readonly flags: readonly FlagDescription[];
  /** The direct subcommands, including hidden ones. */
  readonly commands: readonly CommandDescription[];
  /** The name of the subcommand that runs when the command line names none. */
  readonly defaultCommand: string | null;
  /** Example command lines. Each `line` is the text that follows the program's name. */
  readonly examples: readonly { readonly line: string; readonly help: string }[];
  /** The text at the end of help, or `""` if there is none. */
  readonly footer: string;
}

/** Returns the first line of a help text, for lists that have room for only one. */
export function firstLine(help: string): string {
  return dedent(help).split(/\r?\n/, 1).join("");
}

/**
 * Lets authors write help in an indented template literal. If the text starts with a line break, it
 * is trimmed, and the first line's indentation is removed from every line. Other text is unchanged.
 */
export function dedent(text: string): string {
  const [, indent] = /^\s*\n([ \t]*)/.exec(text) ?? [];
  return indent === undefined
    ? text
    : text.trim().replace(new RegExp(`\n[ \t]{0,${indent.length}}`, "g"), "\n");
}

/** Appends notes to a help text: `Port to use. (default: 80; env: PORT)`. */
export function withNotes(help: string, notes: readonly string[]): string {
  return notes.length > 0 ? `${dedent(help)} (${notes.join("; ")})`.trimStart() : dedent(help);
}

/**
 * Groups flags or commands by their `section`, and leaves out hidden ones. Entries with no section
 * come first, under `defaultHeading`. The other sections follow in order of first appearance.
 */
export function groupBySection<Entry extends { section: string | null; hidden: boolean }>(
  entries: readonly Entry[],
  defaultHeading: string,
): [heading: string, entries: Entry[]][] {
  const sections = new Map<string, Entry[]>([[defaultHeading, []]]);
  for (const entry of entries.filter(({ hidden }) => !hidden)) {
    const heading = entry.section?.replace(/:$/, "") ?? defaultHeading;
    sections.set(heading, [...(sections.get(heading) ?? []), entry]);
  }
  return [...sections].filter(([, members]) => members.length > 0);
}

/** What help, completion and the manual know of a flag. What an author left out is `null`. */
export interface FlagDescription {
  readonly key: string;
  /** Its spellings in this command, short ones first. */
  readonly names: readonly string[];
  /** `--no-x`, for a switch or a flag with `negated`. */
  readonly negations: readonly string[];
  /** As help lists it: `-p, --port <uint16>`. */
  readonly term: string;
  /** The name of its type. */
  readonly type: string;
  readonly help: string;
  /** What help adds in parentheses, such as `default: 80`. */
  readonly notes: readonly string[];
  readonly choices: readonly string[] | null;
  /** As text. A secret has none. */
  readonly default: string | null;
  readonly env: string | null;
  readonly required: boolean;
  readonly section: string | null;
  readonly hidden: boolean;
  readonly deprecated: string | null;
  /** The path of the parent that it comes from. */
  readonly inheritedFrom: string | null;
}

export interface ArgumentDescription {
  readonly label: string | null;
  /** As usage shows it: `<src:string>...`. A word of `rest` has `--` in front. */
  readonly term: string;
  readonly type: string;
  readonly help: string;
  readonly notes: readonly string[];
}

/** What a list of commands shows of each. */
export interface CommandSummary {
  /** The last word of `path`, or for the root the program's name. */
  readonly name: string;
  /** `""` for the root, `"remote add"` below it. */
  readonly path: string;
  readonly aliases: readonly string[];
  readonly help: string;
  /** What a list adds in parentheses: `default`, or that it is deprecated. */
  readonly notes: readonly string[];
  readonly section: string | null;
  readonly hidden: boolean;
  readonly deprecated: string | null;
}

export interface CommandDescription extends CommandSummary {
  /** The program's version. */
  readonly version: string | null;
  readonly usage: readonly string[];
  readonly args: readonly ArgumentDescription[];
  /** Its own, then those of its parents, then those that argform adds. */
  readonly flags: readonly FlagDescription[];
  readonly commands: readonly CommandDescription[];
  readonly defaultCommand: string | null;
  /** Each `line` is what follows the program's name. */
  readonly examples: readonly { readonly line: string; readonly help: string }[];
  readonly footer: string;
}

/** The first line of a help text. */
export function summaryOf(help: string): string {
  return dedent(help).split(/\r?\n/, 1).join("");
}

/** A text that starts with a line break, as a template literal does, loses that and its indentation. */
export function dedent(text: string): string {
  const [, indent] = /^\s*\n([ \t]*)/.exec(text) ?? [];
  return indent === undefined
    ? text
    : text.trim().replace(new RegExp(`\n[ \t]{0,${indent.length}}`, "g"), "\n");
}

/** A help text with its notes after it. */
export function withNotes(help: string, notes: readonly string[]): string {
  return notes.length > 0 ? `${dedent(help)} (${notes.join("; ")})`.trimStart() : dedent(help);
}

/** The entries that are not hidden, under their headings: `usual` first, then as they come. */
export function bySection<Entry extends { section: string | null; hidden: boolean }>(
  entries: readonly Entry[],
  usual: string,
): [heading: string, entries: Entry[]][] {
  const sections = new Map<string, Entry[]>([[usual, []]]);
  for (const entry of entries.filter(({ hidden }) => !hidden)) {
    const heading = entry.section?.replace(/:$/, "") ?? usual;
    sections.set(heading, [...(sections.get(heading) ?? []), entry]);
  }
  return [...sections].filter(([, members]) => members.length > 0);
}

// Renders the text that `--help` prints. Help is built in two steps. First, describe.ts and
// describe-flags.ts turn a compiled command into plain objects, whose types are in description.ts.
// Then this file lays those objects out for a terminal. `cli.describe()` returns the same objects,
// and the manual is built from them too. Help, `cli.describe()` and the manual therefore agree.

import { chooseDescriptionColumn, layOutTwoColumns, type Row } from "../../text/columns";
import { wrap } from "../../text/wrap";
import type { CommandNode } from "../compile/command-node";
import { childrenOf, flagsDeclaredIn, finalDefaultOf, selfAndAncestors } from "../compile/tree";
import { programNameOf, type Program } from "../compile/program";
import { describeArguments, summarizeCommand } from "./describe";
import { describeFlags } from "./describe-flags";
import { withNotes, groupBySection, firstLine, dedent, type FlagDescription } from "./description";
import { fullCommandName, usageLines } from "./usage";

/** How `cli.help()` formats its text. */
export interface HelpOptions {
  /** The width to wrap at, in terminal columns. The default is 80, and the minimum is 20. */
  readonly width?: number;
  /** Whether to style headings and names with ANSI escape codes. The default is false. */
  readonly color?: boolean;
}

/** A heading such as "Flags", and the two-column rows under it. */
type Section = readonly [heading: string, rows: readonly Row[]];

// The numbers of these styles in ANSI escape codes.
const BOLD = 1;
const CYAN = 36;

/** Returns the text that `--help` prints for a command, without a final line break. */
export function renderHelp(
  program: Program,
  command: CommandNode,
  options: HelpOptions = {},
): string {
  const width = Math.max(options.width ?? 80, 20);
  const paint = (style: number, text: string): string =>
    options.color ? `\x1b[${style}m${text}\x1b[0m` : text;
  // Sections that are rendered in one call have their descriptions aligned with each other.
  const renderSections = (sections: readonly Section[]): string[][] => {
    const column = chooseDescriptionColumn(
      sections.flatMap(([, rows]) => rows),
      width,
    );
    return sections.map(([heading, rows]) => [
      ...wrap(`${heading}:`, width).map((line) => paint(BOLD, line)),
      ...layOutTwoColumns(rows, column, width, (term) => paint(CYAN, term)),
    ]);
  };

  const name = programNameOf(program);
  const { help, deprecated, examples = [], footer } = command.options;
  const usage = usageLines(name, command)
    .flatMap((line) => wrap(line, width - 7))
    .map((line, index) => `${index === 0 ? paint(BOLD, "Usage:") : "      "} ${line}`);
  // An example's command line is never wrapped, so that it can be pasted into a shell.
  const exampleLines = examples.flatMap((example) => [
    `  ${paint(CYAN, `${name} ${example.line}`.trimEnd())}`,
    ...(example.help ? wrap(example.help, width - 6) : []).map((line) => `      ${line}`.trimEnd()),
  ]);
  return [
    usage,
    help ? wrap(dedent(help), width) : [],
    deprecated ? wrap(`Deprecated: ${deprecated}`, width) : [],
    ...renderSections(argumentSections(command)),
    ...renderSections(commandSections(program, command)),
    ...renderSections(flagSections(name, command)),
    exampleLines.length > 0 ? [paint(BOLD, "Examples:"), ...exampleLines] : [],
    footer ? wrap(dedent(footer), width) : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/**
 * Returns the "Arguments" section. It is left out if no argument has help text or a note, such as a
 * default, because it would then only repeat the usage line.
 */
function argumentSections(command: CommandNode): Section[] {
  const rows = describeArguments(finalDefaultOf(command)).map(({ term, help, notes }): Row => [
    term,
    withNotes(help, notes),
  ]);
  return rows.some(([, description]) => description) ? [["Arguments", rows]] : [];
}

function commandSections(program: Program, command: CommandNode): Section[] {
  const children = childrenOf(command).map((child) => summarizeCommand(program, child));
  return groupBySection(children, "Commands").map(([heading, members]) => [
    heading,
    members.map(({ name, aliases, help, notes }) => [
      [name, ...aliases].join(", "),
      withNotes(firstLine(help), notes),
    ]),
  ]);
}

/**
 * Returns the sections that list flags. The command's own flags come first. Next are the flags of
 * its default subcommand, which runs when the user names no subcommand. Last are each parent's
 * flags.
 */
function flagSections(name: string, command: CommandNode): Section[] {
  const flags = describeFlags(command).filter(({ hidden }) => !hidden);
  const parents = selfAndAncestors(command).slice(1);
  // If the only inherited flags are built-in ones such as `--help`, they are listed with the
  // command's own flags, and get no "Global flags" heading.
  const hasInherited = flagsDeclaredIn(parents).some(({ options }) => !options.hidden);
  const ownFlags = flags.filter(({ inheritedFrom }) => inheritedFrom === null || !hasInherited);
  const defaultCommand = finalDefaultOf(command);
  const isDeclaredBelow = ({ inheritedFrom }: FlagDescription): boolean =>
    inheritedFrom === null || inheritedFrom.length > command.path.length;
  const defaultCommandFlags =
    defaultCommand === command ? [] : describeFlags(defaultCommand).filter(isDeclaredBelow);
  const inherited = (hasInherited ? parents : []).map((parent): [string, FlagDescription[]] => [
    parent.parent ? `Flags of ${fullCommandName(name, parent)}` : "Global flags",
    flags.filter(({ inheritedFrom }) => inheritedFrom === parent.path),
  ]);
  return [
    ...groupBySection(ownFlags, "Flags"),
    ...groupBySection(defaultCommandFlags, `Flags of ${fullCommandName(name, defaultCommand)}`),
    ...inherited,
  ]
    .filter(([, members]) => members.length > 0)
    .map(([heading, members]) => [heading, members.map(flagRow)]);
}

/** Indents a flag that has no short name, so that its long name lines up with `-p, --port`. */
function flagRow({ term, help, notes }: FlagDescription): Row {
  return [(term.startsWith("--") ? "    " : "") + term, withNotes(help, notes)];
}

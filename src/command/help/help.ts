import { descriptionColumn, twoColumns, type Row } from "../../text/columns";
import { wrap } from "../../text/wrap";
import type { CommandNode } from "../compile/command-node";
import { childrenOf, flagsDeclaredIn, finalDefaultOf, selfAndAncestors } from "../compile/tree";
import { programNameOf, type Program } from "../compile/program";
import { describeArguments, fullCommandName, summarize, usageLines } from "./describe";
import { describeFlags } from "./describe-flags";
import { withNotes, bySection, summaryOf, dedent, type FlagDescription } from "./description";

export interface HelpOptions {
  /** In terminal columns. The default is 80. */
  readonly width?: number;
  /** The default is false. */
  readonly color?: boolean;
}

type Section = readonly [heading: string, rows: readonly Row[]];

const BOLD = 1;
const CYAN = 36;

export function renderHelp(
  program: Program,
  command: CommandNode,
  options: HelpOptions = {},
): string {
  const width = Math.max(options.width ?? 80, 20);
  const paint = (style: number, text: string): string =>
    options.color ? `\x1b[${style}m${text}\x1b[0m` : text;
  const tables = (sections: readonly Section[]): string[][] => {
    const column = descriptionColumn(
      sections.flatMap(([, rows]) => rows),
      width,
    );
    return sections.map(([heading, rows]) => [
      ...wrap(`${heading}:`, width).map((line) => paint(BOLD, line)),
      ...twoColumns(rows, column, width, (term) => paint(CYAN, term)),
    ]);
  };

  const name = programNameOf(program);
  const { help, deprecated, examples = [], footer } = command.options;
  const usage = usageLines(name, command)
    .flatMap((line) => wrap(line, width - 7))
    .map((line, order) => `${order === 0 ? paint(BOLD, "Usage:") : "      "} ${line}`);
  // An example's line is never broken, so that it can be pasted.
  const shown = examples.flatMap((example) => [
    `  ${paint(CYAN, `${name} ${example.line}`.trimEnd())}`,
    ...(example.help ? wrap(example.help, width - 6) : []).map((line) => `      ${line}`.trimEnd()),
  ]);
  return [
    usage,
    help ? wrap(dedent(help), width) : [],
    deprecated ? wrap(`Deprecated: ${deprecated}`, width) : [],
    ...tables(argumentSections(command)),
    ...tables(commandSections(program, command)),
    ...tables(flagSections(name, command)),
    shown.length > 0 ? [paint(BOLD, "Examples:"), ...shown] : [],
    footer ? wrap(dedent(footer), width) : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function argumentSections(command: CommandNode): Section[] {
  const rows = describeArguments(finalDefaultOf(command)).map(({ term, help, notes }): Row => [
    term,
    withNotes(help, notes),
  ]);
  return rows.some(([, description]) => description) ? [["Arguments", rows]] : [];
}

function commandSections(program: Program, command: CommandNode): Section[] {
  const children = childrenOf(command).map((child) => summarize(program, child));
  return bySection(children, "Commands").map(([heading, members]) => [
    heading,
    members.map(({ name, aliases, help, notes }) => [
      [name, ...aliases].join(", "),
      withNotes(summaryOf(help), notes),
    ]),
  ]);
}

/** A command's own flags, then those of its default command, then those of each parent. */
function flagSections(name: string, command: CommandNode): Section[] {
  const flags = describeFlags(command).filter(({ hidden }) => !hidden);
  const parents = selfAndAncestors(command).slice(1);
  // With no flags from a parent, `--help` alone is not worth a heading.
  const hasInherited = flagsDeclaredIn(parents).some(({ options }) => !options.hidden);
  const own = flags.filter(({ inheritedFrom }) => inheritedFrom === null || !hasInherited);
  const taker = finalDefaultOf(command);
  const defaults =
    taker === command
      ? []
      : describeFlags(taker).filter(
          ({ inheritedFrom }) => (inheritedFrom?.length ?? Infinity) > command.path.length,
        );
  const inherited = (hasInherited ? parents : []).map((parent): [string, FlagDescription[]] => [
    parent.parent ? `Flags of ${fullCommandName(name, parent)}` : "Global flags",
    flags.filter(({ inheritedFrom }) => inheritedFrom === parent.path),
  ]);
  return [
    ...bySection(own, "Flags"),
    ...bySection(defaults, `Flags of ${fullCommandName(name, taker)}`),
    ...inherited,
  ]
    .filter(([, members]) => members.length > 0)
    .map(([heading, members]) => [heading, members.map(flagRow)]);
}

function flagRow({ term, help, notes }: FlagDescription): Row {
  return [(term.startsWith("--") ? "    " : "") + term, withNotes(help, notes)];
}

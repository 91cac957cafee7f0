// Decides what a program's manual says, and in which order: Synopsis, Description, Flags and so on.
// The input is the plain data from `cli.describe()`. The output is a list of blocks, such as
// `{ kind: "section", text: "Synopsis" }`, which roff.ts and markdown.ts render.

import {
  withNotes,
  groupBySection,
  firstLine,
  dedent,
  type CommandDescription,
} from "../command/help/description";
import { withoutTerminalCodes } from "../text/display-width";
import { escapeInvisible } from "../text/visible-text";

/** An entry of a definition list, such as a flag and its help text. */
export type DefinitionListItem = readonly [term: string, text: string];

/**
 * A heading, paragraph, code block or list, which can be rendered as roff or as Markdown. Three
 * kinds are headings: `section` is a top-level heading, `command` introduces a subcommand, and
 * `label` is a heading within a subcommand's description, such as "Flags".
 */
export type Block =
  | { readonly kind: "section" | "command" | "label" | "text"; readonly text: string }
  | { readonly kind: "code"; readonly lines: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly DefinitionListItem[] };

/** Lays out a program's whole manual as a flat list of blocks, in reading order. */
export function buildOutline(program: CommandDescription): Block[] {
  const allCommands = visibleCommands(program);
  const section = (text: string): Block => ({ kind: "section", text });
  const label = (text: string): Block => ({ kind: "label", text });
  const subcommandBlocks = allCommands
    .slice(1)
    .flatMap((command): Block[] => [
      { kind: "command", text: `${program.name} ${command.path}` },
      { kind: "code", lines: command.usage },
      ...paragraph(command.help),
      ...paragraph(command.aliases.length > 0 ? `Aliases: ${command.aliases.join(", ")}` : ""),
      ...paragraph(command.deprecated === null ? "" : `Deprecated: ${command.deprecated}`),
      ...definitionLists(command, label),
      ...withHeading(label("Examples"), exampleBlocks(program, command)),
      ...paragraph(command.footer),
    ]);
  return [
    section("Synopsis"),
    { kind: "code", lines: program.usage },
    ...withHeading(section("Description"), paragraph(program.help)),
    ...definitionLists(program, section),
    ...withHeading(section("Command reference"), subcommandBlocks),
    ...withHeading(section("Environment"), list(environmentItems(allCommands))),
    ...withHeading(section("Examples"), exampleBlocks(program, program)),
    ...withHeading(section("Notes"), paragraph(program.footer)),
  ];
}

/**
 * Splits a help text into lines that are safe to print. Colour codes are removed, tabs become
 * spaces, and other invisible characters are escaped, except for the no-break space.
 */
export function printableLines(text: string): string[] {
  return withoutTerminalCodes(text)
    .split(/\r?\n/)
    .map((line) =>
      line
        .replaceAll("\t", "  ")
        .replace(/[^\xa0]+/g, escapeInvisible)
        .trimEnd(),
    );
}

/** Lists a command and its descendants. A hidden command is left out with everything below it. */
function visibleCommands(command: CommandDescription): CommandDescription[] {
  return command.hidden ? [] : [command, ...command.commands.flatMap(visibleCommands)];
}

/** Puts a heading before some blocks. With no blocks, the heading is left out too. */
function withHeading(heading: Block, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [heading, ...blocks] : [];
}

function paragraph(text: string): Block[] {
  return withoutTerminalCodes(text).trim() ? [{ kind: "text", text: dedent(text) }] : [];
}

function list(items: readonly DefinitionListItem[]): Block[] {
  return items.length > 0 ? [{ kind: "list", items }] : [];
}

/**
 * Lists a command's arguments, flags and subcommands, each under a heading. An inherited flag is
 * left out, because the manual lists it under the parent command that declares it.
 */
function definitionLists(
  { args, flags, commands }: CommandDescription,
  heading: (text: string) => Block,
): Block[] {
  const toItem = ({
    term,
    help,
    notes,
  }: (typeof args | typeof flags)[number]): DefinitionListItem => [term, withNotes(help, notes)];
  const ownFlags = flags.filter(({ inheritedFrom }) => inheritedFrom === null);
  const hasArgumentHelp = args.some(({ help, notes }) => withNotes(help, notes));
  return [
    ...withHeading(heading("Arguments"), list(hasArgumentHelp ? args.map(toItem) : [])),
    ...groupBySection(ownFlags, "Flags").flatMap(([title, members]) =>
      withHeading(heading(title), list(members.map(toItem))),
    ),
    ...groupBySection(commands, "Commands").flatMap(([title, members]) =>
      withHeading(
        heading(title),
        list(members.map(({ name, help, notes }) => [name, withNotes(firstLine(help), notes)])),
      ),
    ),
  ];
}

function exampleBlocks({ name }: CommandDescription, { examples }: CommandDescription): Block[] {
  return examples.flatMap(({ line, help }): Block[] => [
    ...paragraph(help),
    { kind: "code", lines: [`${name} ${line}`] },
  ]);
}

/** Lists each environment variable, with one line for every flag that reads it. */
function environmentItems(commands: readonly CommandDescription[]): DefinitionListItem[] {
  const linesByVariable = new Map<string, string[]>();
  for (const { path, flags } of commands) {
    for (const { env, names, negations, help, hidden, inheritedFrom } of flags) {
      if (env === null || hidden || inheritedFrom !== null) continue;
      // Use the flag's last name, since short names come first. Skip the special name `-<n>`, which
      // users do not type as it is: it stands for a dash and digits, as in `head -5`.
      const flagName = names.findLast((name) => name !== "-<n>") ?? negations.at(-1);
      const line = `Sets ${flagName}${path && ` of ${path}`}. ${firstLine(help)}`;
      linesByVariable.set(env, [...(linesByVariable.get(env) ?? []), line]);
    }
  }
  return [...linesByVariable].map(([name, texts]) => [name, texts.join("\n")]);
}

import {
  withNotes,
  bySection,
  summaryOf,
  dedent,
  type CommandDescription,
} from "../command/help/description";
import { withoutTerminalCodes } from "../text/display-width";
import { escapeInvisible } from "../text/visible-text";

export type Definition = readonly [term: string, text: string];

/** A part of a manual, before it is roff or Markdown. A `label` is a heading within a command. */
export type Block =
  | { readonly kind: "section" | "command" | "label" | "text"; readonly text: string }
  | { readonly kind: "code"; readonly lines: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly Definition[] };

export function outlineOf(program: CommandDescription): Block[] {
  const all = visibleTree(program);
  const section = (text: string): Block => ({ kind: "section", text });
  const label = (text: string): Block => ({ kind: "label", text });
  const commands = all
    .slice(1)
    .flatMap((command): Block[] => [
      { kind: "command", text: `${program.name} ${command.path}` },
      { kind: "code", lines: command.usage },
      ...paragraph(command.help),
      ...paragraph(command.aliases.length > 0 ? `Aliases: ${command.aliases.join(", ")}` : ""),
      ...paragraph(command.deprecated === null ? "" : `Deprecated: ${command.deprecated}`),
      ...listsOf(command, label),
      ...under(label("Examples"), examplesOf(program, command)),
      ...paragraph(command.footer),
    ]);
  return [
    section("Synopsis"),
    { kind: "code", lines: program.usage },
    ...under(section("Description"), paragraph(program.help)),
    ...listsOf(program, section),
    ...under(section("Command reference"), commands),
    ...under(section("Environment"), list(variablesOf(all))),
    ...under(section("Examples"), examplesOf(program, program)),
    ...under(section("Notes"), paragraph(program.footer)),
  ];
}

/** An author's text as lines, with no colour codes and nothing else that a terminal acts on. */
export function linesOf(text: string): string[] {
  return withoutTerminalCodes(text)
    .split(/\r?\n/)
    .map((line) =>
      line
        .replaceAll("\t", "  ")
        .replace(/[^\xa0]+/g, escapeInvisible)
        .trimEnd(),
    );
}

function visibleTree(command: CommandDescription): CommandDescription[] {
  return command.hidden ? [] : [command, ...command.commands.flatMap(visibleTree)];
}

function under(heading: Block, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [heading, ...blocks] : [];
}

function paragraph(text: string): Block[] {
  return withoutTerminalCodes(text).trim() ? [{ kind: "text", text: dedent(text) }] : [];
}

function list(items: readonly Definition[]): Block[] {
  return items.length > 0 ? [{ kind: "list", items }] : [];
}

/** A parent's flags stand with the parent alone. */
function listsOf(
  { args, flags, commands }: CommandDescription,
  heading: (text: string) => Block,
): Block[] {
  const described = ({ term, help, notes }: (typeof args | typeof flags)[number]): Definition => [
    term,
    withNotes(help, notes),
  ];
  const own = flags.filter(({ inheritedFrom }) => inheritedFrom === null);
  const isDescribed = args.some(({ help, notes }) => withNotes(help, notes));
  return [
    ...under(heading("Arguments"), list(isDescribed ? args.map(described) : [])),
    ...bySection(own, "Flags").flatMap(([title, members]) =>
      under(heading(title), list(members.map(described))),
    ),
    ...bySection(commands, "Commands").flatMap(([title, members]) =>
      under(
        heading(title),
        list(members.map(({ name, help, notes }) => [name, withNotes(summaryOf(help), notes)])),
      ),
    ),
  ];
}

function examplesOf({ name }: CommandDescription, { examples }: CommandDescription): Block[] {
  return examples.flatMap(({ line, help }): Block[] => [
    ...paragraph(help),
    { kind: "code", lines: [`${name} ${line}`] },
  ]);
}

function variablesOf(commands: readonly CommandDescription[]): Definition[] {
  const uses = new Map<string, string[]>();
  for (const { path, flags } of commands) {
    for (const { env, names, negations, help, hidden, inheritedFrom } of flags) {
      if (env === null || hidden || inheritedFrom !== null) continue;
      const use = `Sets ${names.findLast((name) => name !== "-<n>") ?? negations.at(-1)}${path && ` of ${path}`}. ${summaryOf(help)}`;
      uses.set(env, [...(uses.get(env) ?? []), use]);
    }
  }
  return [...uses].map(([name, texts]) => [name, texts.join("\n")]);
}

import { escapeInvisible, show } from "../../text/visible-text";
import { textsOf } from "../../runtime/arg-list";
import { displayWidth } from "../../text/display-width";
import type { Slot } from "../../runtime/slot";
import { slotUsage, typeTerm, usageOf } from "../../runtime/usage";
import type { Flag } from "../define/flag";
import type { Level } from "../define/level";
import { namesOf, negationOf } from "../define/spellings";
import { COMPLETION } from "../define/standard-flags";
import { wrap } from "../../text/wrap";

export interface HelpOptions {
  /** In terminal columns. The default is 80. */
  readonly width?: number;
  /** The default is false. */
  readonly color?: boolean;
}

type Row = readonly [term: string, description: string];

const BOLD = 1;
const CYAN = 36;

export function invocationOf(name: string, level: Level): string {
  return level.path ? `${name} ${level.path}` : name;
}

export function usageLines(name: string, level: Level): string[] {
  const start = `${invocationOf(name, level)} [flags]`;
  const own = `${start} ${usageOf(level.args.slots)}`.trimEnd();
  if (level.commands.size === 0) return [own];
  return level.args.max > 0 ? [own, `${start} <command>`] : [`${start} <command>`];
}

export function renderHelp(name: string, level: Level, options: HelpOptions = {}): string {
  const width = Math.max(options.width ?? 80, 20);
  const paint = (style: number, text: string): string =>
    options.color ? `\x1b[${style}m${text}\x1b[0m` : text;
  const section = (title: string, rows: readonly Row[]): string[] =>
    rows.length === 0
      ? []
      : [paint(BOLD, title), ...table(rows, width, (term) => paint(CYAN, term))];

  const usage = usageLines(name, level)
    .flatMap((line) => wrap(line, width - 7))
    .map((line, order) => `${order === 0 ? paint(BOLD, "Usage:") : "      "} ${line}`);
  return [
    usage,
    level.help ? wrap(level.help, width) : [],
    section("Arguments:", argumentRows(level)),
    section("Commands:", commandRows(level)),
    section("Flags:", flagRows(level)),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** Two columns. A term too long for the first has its description on the lines below. */
function table(rows: readonly Row[], width: number, paint: (term: string) => string): string[] {
  const fitting = rows.map(([term]) => displayWidth(term)).filter((size) => size + 4 <= width / 2);
  const column = Math.max(4, ...fitting) + 4;
  return rows.flatMap(([term, description]) => {
    const below = description ? wrap(description, width - column) : [];
    const gap = column - 2 - displayWidth(term);
    const beside = gap >= 2 && below.length > 0 ? " ".repeat(gap) + (below.shift() ?? "") : "";
    return [
      ...wrap(term, width - 2).map((line) => `  ${paint(line)}${beside}`),
      ...below.map((line) => (" ".repeat(column) + line).trimEnd()),
    ];
  });
}

function argumentRows({ args, argHelp }: Level): Row[] {
  const rows = args.slots.map((slot, order): Row => [
    slotUsage(slot),
    annotate(argHelp[order] ?? "", [choicesOf(slot)]),
  ]);
  return rows.some(([, description]) => description) ? rows.filter(([term]) => term) : [];
}

function commandRows({ commands }: Level): Row[] {
  return [...new Set(commands.values())].map((child) => [
    [...commands.keys()].filter((name) => commands.get(name) === child).join(", "),
    summaryOf(child.help),
  ]);
}

export function summaryOf(help: string): string {
  return help.split("\n", 1).join("");
}

function flagRows(level: Level): Row[] {
  const spelled = [...level.spellings.values()].map(({ flag }) => flag);
  return [...new Set([...level.flags, ...spelled])]
    .filter((flag) => flag.index !== COMPLETION || level.path === "")
    .map((flag) => [flagTerm(level, flag), annotate(flag.help, flagNotes(level, flag))]);
}

function flagTerm({ spellings }: Level, flag: Flag): string {
  const names = namesOf(spellings, flag);
  const negation = negationOf(flag);
  if (defaultText(flag) === "true" && spellings.get(negation)?.flag === flag) names.push(negation);
  const value = flag.words === 0 ? "" : ` ${slotUsage({ ...flag.slot, min: flag.slot.min || 1 })}`;
  return (names[0]?.startsWith("--") ? "    " : "") + names.join(", ") + value;
}

function flagNotes({ groups, flags }: Level, flag: Flag): string[] {
  const fallback = defaultText(flag);
  const relations = groups
    .filter(({ keys }) => keys.includes(flag.key))
    .map(({ rule, keys }) => {
      const others = flags.filter((other) => other !== flag && keys.includes(other.key));
      return `${rule === "exclusive" ? "not with" : "needs"} ${others.map(({ long }) => long).join(", ")}`;
    });
  return [
    flag.required ? "required" : "",
    choicesOf(flag.slot),
    flag.separator === undefined ? "" : `separated by ${show(flag.separator)}`,
    fallback === "" || (flag.words === 0 && fallback === "false") ? "" : `default: ${fallback}`,
    flag.env === undefined ? "" : `env: ${flag.env}`,
    ...relations,
  ];
}

function defaultText({ slot, makeDefault }: Flag): string {
  const texts = makeDefault ? textsOf(slot, makeDefault()) : [];
  return texts
    .map((text) => (/^[^\s,;"]+$/.test(text) ? escapeInvisible(text) : show(text)))
    .join(", ");
}

/** The choices, if there are too many of them to stand in the term. */
function choicesOf(slot: Slot): string {
  const { choices, isSwitch, name } = slot.converter;
  return choices && !isSwitch && typeTerm(slot) === name
    ? `one of: ${escapeInvisible(choices.join(", "))}`
    : "";
}

function annotate(description: string, notes: readonly string[]): string {
  const joined = notes.filter(Boolean).join("; ");
  return joined ? `${description} (${joined})`.trimStart() : description;
}

import { escapeInvisible } from "../../text/visible-text";
import { shares } from "../../runtime/plan";
import type { Slot } from "../../runtime/slot";
import type { Flag } from "../define/flag";
import { summaryOf } from "../help/help";
import type { Level } from "../define/level";
import { Scan } from "../read/scan";
import { splitLine } from "./split-line";

interface Candidate {
  readonly word: string;
  readonly help: string;
}

/**
 * Answers a completion script. `line` ends at the cursor. `replaced` is the end of it that bash
 * will replace, which starts after any `=` or `:`.
 */
export function complete(root: Level, shell: string, line: string, replaced: string): string {
  const { words, openQuote } = splitLine(line);
  const current = words.at(-1) ?? "";
  const program = words.findIndex((word) => !/^\w+=/.test(word));
  const offered = candidatesFor(new Scan(root, words.slice(program + 1, -1)), current);
  if (!offered) return "files";

  const kept = splitLine(line.slice(0, line.length - replaced.length)).words.at(-1) ?? "";
  const answers = offered
    .filter(({ word }) => word.startsWith(current) && escapeInvisible(word) === word)
    .map(({ word, help }) => {
      const summary = escapeInvisible(summaryOf(help));
      if (shell === "bash") return quoteForBash(word.slice(kept.length), openQuote);
      if (shell === "zsh") return word.replace(/[\\:]/g, "\\$&") + (summary && `:${summary}`);
      return `${word}\t${summary}`;
    });
  return ["words", ...answers].join("\n");
}

/** Undefined asks for file names. */
function candidatesFor(scan: Scan, current: string): Candidate[] | undefined {
  const { level, awaiting, terminated, words } = scan;
  if (awaiting) return valuesOf(awaiting, "", current);
  if (!terminated && current.startsWith("-")) {
    const [, name, value = ""] = /^(--?[^=]+)=(.*)$/s.exec(current) ?? [];
    if (name === undefined) return flagsOf(level, current);
    const flag = level.spellings.get(name)?.flag;
    return flag ? valuesOf(flag, `${name}=`, value) : [];
  }

  const open = words.length === 0 && !terminated && !scan.lost;
  const commands = open ? [...level.commands].map(([word, { help }]) => ({ word, help })) : [];
  const choices = slotAt(level, words.length)?.converter.choices;
  if (choices) return [...commands, ...choices.map((word) => ({ word, help: "" }))];
  const onlyCommands = commands.length > 0 && level.args.max === 0;
  return onlyCommands || commands.some(({ word }) => word.startsWith(current))
    ? commands
    : undefined;
}

function flagsOf({ spellings }: Level, current: string): Candidate[] {
  return [...spellings]
    .filter(([word, { negated }]) =>
      negated ? current.startsWith("--n") : word.startsWith("--") || word === current,
    )
    .map(([word, { flag }]) => ({ word, help: flag.help }));
}

function valuesOf(
  { slot, separator }: Flag,
  prefix: string,
  value: string,
): Candidate[] | undefined {
  const earlier =
    separator === undefined ? "" : [...value.split(separator).slice(0, -1), ""].join(separator);
  return slot.converter.choices?.map((choice) => ({ word: prefix + earlier + choice, help: "" }));
}

function slotAt({ args }: Level, position: number): Slot | undefined {
  let end = 0;
  return args.slots[shares(args, position + 1).findIndex((count) => (end += count) > position)];
}

function quoteForBash(text: string, openQuote: string): string {
  if (openQuote === "'") return text.replaceAll("'", "'\\''");
  return text.replace(openQuote ? /["$`\\]/g : /[^\w./:=,+@%\x80-\uffff-]/g, "\\$&");
}

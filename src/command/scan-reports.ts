import { escapeInvisible, shorten, show } from "../grammar/visible-text";
import { countRange } from "../runtime/count-issue";
import type { ArgumentIssue, Report } from "../runtime/issue";
import { typeTerm } from "../runtime/usage";
import { valueIssue } from "../runtime/value-issue";
import { nearest } from "../types/nearest";
import { didYouMean } from "./check-definition";
import type { Flag } from "./flag";
import type { Level } from "./level";
import { retyped } from "./typographic-dash";

/** Where a scan stands. */
interface Position {
  readonly argv: readonly string[];
  readonly level: Level;
  readonly report: Report;
}

export function unknownCommand(scan: Position, index: number): void {
  const word = scan.argv[index] ?? "";
  const names = [...scan.level.commands.keys()];
  const advice =
    switchAdvice(scan, index) ||
    didYouMean(word, names) ||
    `; the commands are ${names.join(", ")}`;
  const message = `unknown command ${show(word)}${advice}`;
  scan.report.add(() => ({ code: "unknown-command", message, index }));
}

/** Returns the index of the flag, or of the word after it if that can only be its value. */
export function unknownFlag(scan: Position, index: number, name: string): number {
  const { argv, level, report } = scan;
  const word = argv[index] ?? "";
  report.add(() => {
    const meant = retyped(word);
    if (meant === undefined)
      return { code: "unknown-flag", message: describeUnknown(level, word, name), index };
    const advice = `type ${show(meant)}, or put it after "--" if it is a value`;
    const message = `${show(word)} starts with a typographic dash; ${advice}`;
    return { code: "typographic-dash", message, index };
  });

  const next: unknown = argv[index + 1];
  const plain = typeof next === "string" && !next.startsWith("-") && !level.commands.has(next);
  return plain && level.args.max === 0 && !word.includes("=") ? index + 1 : index;
}

function describeUnknown(level: Level, word: string, name: string): string {
  const typed = word.split("=", 1).join("");
  const subject = `unknown flag ${show(name)}${typed === name ? "" : ` in ${show(typed)}`}`;
  const owner = ownerOf(level, name);
  if (owner)
    return `${subject}; it belongs to the command ${show(owner.path)}, so put it after that`;

  const bare = typed.replace(/^-+/, "");
  const spellings = [...level.spellings.keys()];
  const meant =
    bare.length === 1
      ? spellings.find((spelling) => spelling.toLowerCase() === `-${bare.toLowerCase()}`)
      : nearest(
          bare,
          spellings.filter((spelling) => spelling.startsWith("--")).map((long) => long.slice(2)),
        );
  if (meant !== undefined)
    return `${subject}; did you mean ${show(bare.length === 1 ? meant : `--${meant}`)}?`;
  return level.args.max > 0 ? `${subject}; if it is a value, put it after "--"` : subject;
}

function ownerOf(level: Level, name: string): Level | undefined {
  for (const child of level.commands.values()) {
    const owner = child.spellings.has(name) ? child : ownerOf(child, name);
    if (owner) return owner;
  }
  return undefined;
}

function aboutFlag(flag: Flag, index: number): Pick<ArgumentIssue, "flag" | "source" | "index"> {
  return { flag: flag.key, source: "argv", index };
}

export function missingValue(
  { argv, report }: Position,
  flag: Flag,
  index: number,
  position: number,
): void {
  report.add(() => {
    const need = flag.words === 1 ? "a value" : countRange(flag.slot, "value");
    const next = position === index + 1 ? argv[position] : undefined;
    const advice =
      next === undefined
        ? ""
        : `; if ${show(next)} is the value, write ${flag.long}=${escapeInvisible(shorten(next))}`;
    const message = `${flag.long} needs ${need} (${typeTerm(flag.slot)})${advice}`;
    return { code: "missing-value", message, ...aboutFlag(flag, index) };
  });
}

export function unexpectedValue({ report }: Position, flag: Flag, index: number): void {
  const message = `--no-${flag.long.slice(2)} takes no value; write it alone, or ${flag.long}=false`;
  report.add(() => ({ code: "unexpected-value", message, ...aboutFlag(flag, index) }));
}

export function badValue(
  scan: Position,
  flag: Flag,
  text: unknown,
  index: number,
  cause: unknown,
): void {
  scan.report.add(() => {
    const issue = valueIssue(flag.long, flag.slot.converter, text, cause);
    const word: unknown = scan.argv[index];
    const long = typeof word === "string" && scan.level.spellings.has(`-${word}`);
    const advice = long ? `; did you mean ${show(`-${word}`)}?` : "";
    return { ...issue, message: issue.message + advice, ...aboutFlag(flag, index) };
  });
}

/** For `--force false`: a clause that says how to give a switch its value, or the empty string. */
export function switchAdvice({ argv, level }: Position, index: number): string {
  const word: unknown = argv[index];
  const before = level.spellings.get(argv[index - 1] ?? "");
  if (before?.flag.words !== 0 || typeof word !== "string" || !/^(?:true|false)$/i.test(word))
    return "";
  return `; a switch takes no word after it, so write ${before.flag.long}=${word.toLowerCase()}`;
}

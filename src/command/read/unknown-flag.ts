import type { ArgumentIssue } from "../../runtime/issue";
import { nearest } from "../../text/nearest";
import { show } from "../../text/visible-text";
import type { Level } from "../define/level";
import { flagSpelt } from "../define/own-flags";
import { visibleSpellings, type Spellings } from "../define/spellings";
import { childrenOf } from "../define/tree";
import type { Position } from "./scan-reports";
import { retyped } from "./typographic-dash";
import { nameIn } from "./name-in";

/**
 * Reports the word at `index`. Returns that index, or the next if the word there is probably the
 * flag's value, which would otherwise be a second fault.
 */
export function unknownFlag(scan: Position, index: number): number {
  const { argv, level, spellings, report } = scan;
  const word = argv[index] ?? "";
  const typed = nameIn(word);
  const meant = report.full ? undefined : nearestFlag(spellings, retyped(typed) ?? typed);
  report.add(() => ({ ...(dashIssue(word) ?? unknownIssue(scan, typed, meant)), index }));

  const next: unknown = argv[index + 1];
  const plain = typeof next === "string" && !next.startsWith("-") && !level.commands.has(next);
  const takesValue = level.args.max === 0 || spellings.get(meant ?? "")?.flag.intake.least;
  return plain && takesValue && typed === word ? index + 1 : index;
}

function dashIssue(word: string): ArgumentIssue | undefined {
  const meant = retyped(word);
  if (meant === undefined) return undefined;
  const advice = `type ${show(meant)}, or put it after "--" if it is a value`;
  return {
    code: "typographic-dash",
    message: `${show(word)} starts with a typographic dash; ${advice}`,
  };
}

function unknownIssue(
  { level, spellings }: Position,
  typed: string,
  meant: string | undefined,
): ArgumentIssue {
  const letters =
    typed.startsWith("--") || spellings.has(`-${typed}`) ? [] : Array.from(typed.slice(1));
  const stop = letters
    .map((letter) => `-${letter}`)
    .find((short) => spellings.get(short)?.flag.intake.least !== 0);
  const name = stop === undefined || spellings.has(stop) ? typed : stop;
  const owner = ownerOf(level, typed) ?? ownerOf(level, name);
  let advice = level.args.max > 0 && !level.rest ? '; if it is a value, put it after "--"' : "";
  if (owner) advice = `; it belongs to the command ${show(owner.path)}, so put it after that`;
  else if (meant !== undefined) advice = `; did you mean ${show(meant)}?`;
  const context = typed === name ? "" : ` in ${show(typed)}`;
  return { code: "unknown-flag", message: `unknown flag ${show(name)}${context}${advice}` };
}

function nearestFlag(spellings: Spellings, typed: string): string | undefined {
  const undashed = (word: string): string => word.replace(/^-+/, "");
  const bare = undashed(typed);
  const words = visibleSpellings(spellings);
  if (bare.length === 1)
    return words.find((word) => word.toLowerCase() === `-${bare.toLowerCase()}`);
  const long = words.filter((word) => word.length > 2);
  const meant = nearest(bare, long.map(undashed));
  return long.find((word) => undashed(word) === meant);
}

function ownerOf(level: Level, name: string): Level | undefined {
  for (const child of childrenOf(level).filter(({ options }) => !options.hidden)) {
    const flag = flagSpelt(child, name) ?? flagSpelt(child, name.replace(/^--no-/, "--"));
    const owner = flag && !flag.options.hidden ? child : ownerOf(child, name);
    if (owner) return owner;
  }
  return undefined;
}

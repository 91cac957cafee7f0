import { show } from "../../text/visible-text";
import type { ArgumentIssue } from "../../runtime/issue";
import { nearest } from "../../text/nearest";
import type { Level } from "../define/level";
import type { Position } from "./scan-reports";
import { retyped } from "./typographic-dash";

/**
 * Reports the flag `name` in the word at `index`. Returns that index, or the next if the word there
 * is probably the flag's value, which would otherwise be a second fault.
 */
export function unknownFlag(
  { argv, level, report }: Position,
  index: number,
  name: string,
): number {
  const word = argv[index] ?? "";
  const typed = word.split("=", 1).join("");
  const meant = report.full ? undefined : nearestFlag(level, retyped(typed) ?? typed);
  report.add(() => ({ ...(dashIssue(word) ?? unknownIssue(level, typed, name, meant)), index }));

  const next: unknown = argv[index + 1];
  const plain = typeof next === "string" && !next.startsWith("-") && !level.commands.has(next);
  const takesValue = level.args.max === 0 || level.spellings.get(meant ?? "")?.flag.words;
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
  level: Level,
  typed: string,
  name: string,
  meant: string | undefined,
): ArgumentIssue {
  const owner = ownerOf(level, name);
  let advice = level.args.max > 0 ? '; if it is a value, put it after "--"' : "";
  if (owner) advice = `; it belongs to the command ${show(owner.path)}, so put it after that`;
  else if (meant !== undefined) advice = `; did you mean ${show(meant)}?`;
  const context = typed === name ? "" : ` in ${show(typed)}`;
  return { code: "unknown-flag", message: `unknown flag ${show(name)}${context}${advice}` };
}

function nearestFlag({ spellings }: Level, typed: string): string | undefined {
  const bare = typed.replace(/^-+/, "");
  const words = [...spellings.keys()];
  if (bare.length === 1)
    return words.find((word) => word.toLowerCase() === `-${bare.toLowerCase()}`);
  const meant = nearest(
    bare,
    words.flatMap((word) => (word.startsWith("--") ? word.slice(2) : [])),
  );
  return meant && `--${meant}`;
}

function ownerOf(level: Level, name: string): Level | undefined {
  for (const child of level.commands.values()) {
    const owner = child.spellings.has(name) ? child : ownerOf(child, name);
    if (owner) return owner;
  }
  return undefined;
}

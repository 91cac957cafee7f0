import { escapeInvisible, shorten, show } from "../../text/visible-text";
import { countRange } from "../../runtime/count-issue";
import type { Report } from "../../runtime/issue";
import { typeTerm } from "../../runtime/usage";
import { valueIssue } from "../../runtime/value-issue";
import { didYouMean } from "../define/check-definition";
import type { Flag } from "../define/flag";
import type { Level } from "../define/level";
import { aboutOrigin } from "./sources";
import { negationOf } from "../define/spellings";

/** Where a scan stands. */
export interface Position {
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
    return { code: "missing-value", message, ...aboutOrigin(flag, { source: "argv", index }) };
  });
}

export function unexpectedValue({ report }: Position, flag: Flag, index: number): void {
  const message = `${negationOf(flag)} takes no value; write it alone, or ${flag.long}=false`;
  report.add(() => ({
    code: "unexpected-value",
    message,
    ...aboutOrigin(flag, { source: "argv", index }),
  }));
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
    return {
      ...issue,
      message: issue.message + advice,
      ...aboutOrigin(flag, { source: "argv", index }),
    };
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

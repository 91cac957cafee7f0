import { countRange } from "../../runtime/count-issue";
import type { Report } from "../../runtime/issue";
import { typeTerm } from "../../runtime/usage";
import { escapeInvisible, maskPassword, shorten, show } from "../../text/visible-text";
import { didYouMean } from "../define/check-definition";
import type { Flag } from "../define/flag";
import type { Level } from "../define/level";
import { offText } from "../define/presets";
import type { Spellings } from "../define/spellings";
import { visibleCommands } from "../define/tree";
import { aboutOrigin } from "./flag-issues";
import { nearMiss } from "./near-miss";
import { isDeclared, looksLikeFlag } from "./words";
import { nameIn } from "./name-in";

/** Where a scan stands. */
export interface Position {
  readonly argv: readonly string[];
  readonly level: Level;
  readonly spellings: Spellings;
  readonly report: Report;
}

export function unknownCommand(scan: Position, index: number): void {
  const given: unknown = scan.argv[index];
  const word = String(given);
  const names = visibleCommands(scan.level);
  const known =
    names.length > 0
      ? `; the commands are ${names.join(", ")}`
      : `; ${show(scan.level.path)} has none`;
  const advice = switchAdvice(scan, index) || didYouMean(word, names) || known;
  const message = `unknown command ${show(word)}${advice}`;
  scan.report.add(() => ({ code: "unknown-command", message, index }));
}

/**
 * Reports that the flag at `index` has too few words, which end at `last`. Returns the index of
 * the last word that the fault explains, so that a word meant as its value is no second fault.
 */
export function missingValue(
  { argv, spellings, report }: Position,
  flag: Flag,
  index: number,
  last: number,
): number {
  const { least, follows } = flag.intake;
  const next: unknown = argv[last + 1];
  const word = typeof next === "string" ? next : undefined;
  const isFree = word !== undefined && !isDeclared(spellings, word);
  report.add(() => {
    const meant = isFree && looksLikeFlag(word) ? nearMiss(spellings, word) : undefined;
    const need = least === 1 ? "a value" : countRange(flag.slot, "value");
    const advice = [`${flag.long} needs ${need} (${typeTerm(flag.slot)})`];
    if (meant !== undefined) advice.push(`did you mean the flag ${show(meant)} after it?`);
    if (
      word !== undefined &&
      last === index &&
      !flag.options.secret &&
      (isFree || follows !== "none")
    ) {
      advice.push(
        `if ${show(word)} is the value, write ${flag.long}=${escapeInvisible(shorten(maskPassword(word)))}`,
      );
    } else if (follows === "none") {
      advice.push(`write it as ${flag.long}=VALUE`);
    }
    const message = advice.join("; ").replace("?; if", "? If");
    return { code: "missing-value", message, ...aboutOrigin(flag, { source: "argv", index }) };
  });
  return isFree ? last + 1 : last;
}

export function unexpectedValue({ argv, report }: Position, flag: Flag, index: number): void {
  const name = nameIn(argv[index] ?? "");
  const message = `${name} takes no value; write it alone, or ${flag.long}=${offText(flag.intake)}`;
  report.add(() => ({
    code: "unexpected-value",
    message,
    ...aboutOrigin(flag, { source: "argv", index }),
  }));
}

/** For `--force false`: a clause that says how to give a switch its value, or the empty string. */
export function switchAdvice({ argv, spellings }: Position, index: number): string {
  const word: unknown = argv[index];
  const name = argv[index - 1] ?? "";
  const before = spellings.get(name);
  if (
    before?.flag.intake.least !== 0 ||
    typeof word !== "string" ||
    !/^(?:true|false)$/i.test(word)
  )
    return "";
  const isTrue = word.toLowerCase() === "true";
  if (before.flag.intake.effect === "count") return "; a counted flag takes no word after it";
  const meant =
    before.negated && isTrue ? `${name} alone` : `${before.flag.long}=${isTrue !== before.negated}`;
  return `; a switch takes no word after it, so write ${meant}`;
}

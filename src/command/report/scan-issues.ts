import { countRange } from "../../runtime/count-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { escapeInvisible, maskPassword, shorten, show } from "../../text/visible-text";
import { didYouMean } from "../options/advice";
import { offText } from "../compile/presets";
import { visibleCommands } from "../compile/tree";
import type { Position, ScanFault } from "../scan/occurrence";
import { nameIn } from "../scan/classify-argument";
import { aboutOrigin, flagTypeTerm } from "./flag-issues";
import type { ShownLine } from "./masked-argv";

export type FaultOf<Kind> = Extract<ScanFault, { kind: Kind }>;

export function unknownCommand(
  { level, spellings, index }: FaultOf<"unknown-command">,
  shown: ShownLine,
): ArgumentIssue {
  const given: unknown = shown.words[index];
  const word = String(given);
  const names = visibleCommands(level);
  const known =
    names.length > 0 ? `; the commands are ${names.join(", ")}` : `; ${show(level.path)} has none`;
  const advice =
    switchAdvice({ level, spellings }, shown, index) || didYouMean(word, names) || known;
  return { code: "unknown-command", message: `unknown command ${show(word)}${advice}`, index };
}

export function missingValue(
  { flag, index, meant, isNextValue }: FaultOf<"missing-value">,
  shown: ShownLine,
): ArgumentIssue {
  const { least, follows } = flag.shape;
  const need = least === 1 ? "a value" : countRange(flag.slot, "value");
  const advice = [`${flag.long} needs ${need} (${flagTypeTerm(flag)})`];
  const word = shown.words[index + 1] ?? "";
  if (meant !== undefined) advice.push(`did you mean the flag ${show(meant)} after it?`);
  if (isNextValue && !flag.options.secret && !shown.isMasked(index + 1)) {
    advice.push(
      `if ${show(word)} is the value, write ${flag.long}=${escapeInvisible(shorten(maskPassword(word)))}`,
    );
  } else if (follows === "none") {
    advice.push(`write it as ${flag.long}=VALUE`);
  }
  const message = advice.join("; ").replace("?; if", "? If");
  return { code: "missing-value", message, ...aboutOrigin(flag, { source: "argv", index }) };
}

export function unexpectedValue(
  { flag, index, level }: FaultOf<"unexpected-value">,
  shown: ShownLine,
): ArgumentIssue {
  const name = nameIn(shown.words[index] ?? "");
  const other =
    (flag.negated ?? flag.sets ?? level.context.isGetopt)
      ? ""
      : `, or ${flag.long}=${offText(flag.shape)}`;
  const message = `${name} takes no value; write it alone${other}`;
  return { code: "unexpected-value", message, ...aboutOrigin(flag, { source: "argv", index }) };
}

/** For `--force false`: a clause that says how to give a switch its value, or the empty string. */
export function switchAdvice(
  { level, spellings }: Position,
  { words }: ShownLine,
  index: number,
): string {
  const word: unknown = words[index];
  const name = words[index - 1] ?? "";
  const before = spellings.get(name);
  if (before?.flag.shape.least !== 0 || typeof word !== "string" || !/^(?:true|false)$/i.test(word))
    return "";
  if (before.flag.sets ?? level.context.isGetopt) return `; ${name} takes no word after it`;
  const isTrue = word.toLowerCase() === "true";
  if (before.flag.shape.effect === "count") return "; a counted flag takes no word after it";
  const meant =
    before.negated && isTrue ? `${name} alone` : `${before.flag.long}=${isTrue !== before.negated}`;
  return `; a switch takes no word after it, so write ${meant}`;
}

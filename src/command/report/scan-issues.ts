import { countRange } from "../../runtime/count-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { escapeInvisible, maskPassword, shorten, quoteText } from "../../text/visible-text";
import { didYouMean } from "../options/advice";
import { negationText } from "../compile/presets";
import { visibleCommands } from "../compile/tree";
import type { ScanContext, ScanError } from "../scan/occurrence";
import { nameIn } from "../scan/classify-argument";
import { aboutOrigin, flagTypeLabel } from "./flag-issues";
import type { MaskedArgv } from "./masked-argv";

export type ScanErrorOf<Kind> = Extract<ScanError, { kind: Kind }>;

export function unknownCommand(
  { command, nameTable, index }: ScanErrorOf<"unknown-command">,
  masked: MaskedArgv,
): ArgumentIssue {
  const given: unknown = masked.argv[index];
  const word = String(given);
  const names = visibleCommands(command);
  const known =
    names.length > 0
      ? `; the commands are ${names.join(", ")}`
      : `; ${quoteText(command.path)} has none`;
  const advice =
    switchAdvice({ command, nameTable }, masked, index) || didYouMean(word, names) || known;
  return { code: "unknown-command", message: `unknown command ${quoteText(word)}${advice}`, index };
}

export function missingValue(
  { flag, index, suggestion, isNextValue }: ScanErrorOf<"missing-value">,
  masked: MaskedArgv,
): ArgumentIssue {
  const { minArguments, accepts } = flag.shape;
  const need = minArguments === 1 ? "a value" : countRange(flag.slot, "value");
  const advice = [`${flag.displayName} needs ${need} (${flagTypeLabel(flag)})`];
  const word = masked.argv[index + 1] ?? "";
  if (suggestion !== undefined)
    advice.push(`did you mean the flag ${quoteText(suggestion)} after it?`);
  if (isNextValue && !flag.options.secret && !masked.isMasked(index + 1)) {
    advice.push(
      `if ${quoteText(word)} is the value, write ${flag.displayName}=${escapeInvisible(shorten(maskPassword(word)))}`,
    );
  } else if (accepts === "none") {
    advice.push(`write it as ${flag.displayName}=VALUE`);
  }
  const message = advice.join("; ").replace("?; if", "? If");
  return { code: "missing-value", message, ...aboutOrigin(flag, { source: "argv", index }) };
}

export function unexpectedValue(
  { flag, index, command }: ScanErrorOf<"unexpected-value">,
  masked: MaskedArgv,
): ArgumentIssue {
  const name = nameIn(masked.argv[index] ?? "");
  const other =
    (flag.negated ?? flag.sets ?? command.context.isGetopt)
      ? ""
      : `, or ${flag.displayName}=${negationText(flag.shape)}`;
  const message = `${name} takes no value; write it alone${other}`;
  return { code: "unexpected-value", message, ...aboutOrigin(flag, { source: "argv", index }) };
}

/** For `--force false`: a clause that says how to give a switch its value, or the empty string. */
export function switchAdvice(
  { command, nameTable }: ScanContext,
  { argv }: MaskedArgv,
  index: number,
): string {
  const word: unknown = argv[index];
  const name = argv[index - 1] ?? "";
  const before = nameTable.get(name);
  if (
    before?.flag.shape.minArguments !== 0 ||
    typeof word !== "string" ||
    !/^(?:true|false)$/i.test(word)
  )
    return "";
  if (before.flag.sets ?? command.context.isGetopt) return `; ${name} takes no word after it`;
  const isTrue = word.toLowerCase() === "true";
  if (before.flag.shape.effect === "count") return "; a counted flag takes no word after it";
  const meant =
    before.negated && isTrue
      ? `${name} alone`
      : `${before.flag.displayName}=${isTrue !== before.negated}`;
  return `; a switch takes no word after it, so write ${meant}`;
}

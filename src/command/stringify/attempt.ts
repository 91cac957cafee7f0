import { ownValue } from "../../runtime/elements";
import { ArgumentError } from "../../runtime/errors";
import { MAX_ISSUES, type ArgumentIssue } from "../../runtime/issue";
import { parsableTexts, stringifyIssue } from "../../runtime/stringify";
import { sameValue } from "../../types/same-value";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import type { Level } from "../compile/command-node";
import { rootOf } from "../compile/tree";
import { report } from "../report/report";
import { foldArgv, type Reading } from "../resolve/fold";
import { resolve } from "../resolve/resolve";
import { scanLine } from "../scan/scan";
import { isSame, useTexts } from "./texts";

/** What an argv must read as. */
export interface Goal {
  readonly level: Level;
  readonly flags: object;
  readonly words: readonly string[];
}

/** An argv, put to the real reader. */
export interface Attempt {
  readonly reading: Reading;
  /** Whether the command and the positional words read back. */
  readonly isInPlace: boolean;
  readonly misread: readonly Flag[];
  /** How many things went wrong. */
  readonly distance: number;
}

export function attemptOf(
  { level, flags, words }: Goal,
  argv: readonly string[],
  sources: Sources | undefined,
): Attempt {
  const scan = scanLine(rootOf(level), argv);
  const reading = foldArgv(scan);
  const values = resolve(reading, sources).flags;
  const misread = tableOf(level).flags.filter((flag) => {
    const wanted = ownValue(flags, flag.key);
    return wanted === undefined
      ? reading.settings[flag.index]
      : !isSame(flag, values[flag.key], wanted);
  });
  const isInPlace = scan.level === level && sameValue(scan.words, words);
  return {
    reading,
    isInPlace,
    misread,
    distance: reading.faults.count + misread.length + +!isInPlace,
  };
}

/** Says why the nearest attempt fails. */
export function refusal({ reading, isInPlace, misread }: Attempt, { flags }: Goal): ArgumentError {
  const issues = misread.slice(0, MAX_ISSUES).flatMap((flag): ArgumentIssue[] => {
    let cause: unknown = new RangeError(
      "no words give this value, such as a list with the separator in an element",
    );
    try {
      const wanted = ownValue(flags, flag.key);
      if (wanted !== undefined) useTexts(flag, wanted, parsableTexts);
      if (reading.faults.count > 0 || !isInPlace) return [];
    } catch (thrown) {
      cause = flag.options.secret
        ? new Error("the secret value has no text that gives it")
        : thrown;
    }
    return [{ ...stringifyIssue(flag.long, cause), flag: flag.key }];
  });
  if (!isInPlace)
    issues.push(
      stringifyIssue(
        "the arguments",
        new RangeError("a word would be read as a flag or a command"),
      ),
    );
  return issues.length > 0
    ? new ArgumentError(issues)
    : new ArgumentError(report(reading), reading.scan.argv);
}

import { ownValue } from "../../runtime/elements";
import { ArgumentError } from "../../runtime/errors";
import { MAX_ISSUES, type ArgumentIssue } from "../../runtime/issue";
import { parsableTexts, stringifyIssue } from "../../runtime/stringify";
import { sameValue } from "../../types/same-value";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { rootOf } from "../compile/tree";
import { report } from "../report/report";
import { foldArgv, type ParseState } from "../resolve/fold";
import { resolve } from "../resolve/resolve";
import { scanArgv } from "../scan/scan";
import { isSame, occurrenceTexts } from "./texts";

/** What an argv must read as. */
export interface Goal {
  readonly command: CommandNode;
  readonly flags: object;
  readonly words: readonly string[];
}

/** An argv, put to the real reader. */
export interface Attempt {
  readonly state: ParseState;
  /** Whether the command and the positional words read back. */
  readonly isInPlace: boolean;
  readonly misread: readonly Flag[];
  /** How many things went wrong. */
  readonly distance: number;
}

export function attemptOf(
  { command, flags, words }: Goal,
  argv: readonly string[],
  sources: Sources | undefined,
): Attempt {
  const scan = scanArgv(rootOf(command), argv);
  const state = foldArgv(scan);
  const values = resolve(state, sources).flags;
  const misread = flagTableOf(command).flags.filter((flag) => {
    const wanted = ownValue(flags, flag.key);
    return wanted === undefined
      ? state.values[flag.index]
      : !isSame(flag, values[flag.key], wanted);
  });
  const isInPlace = scan.command === command && sameValue(scan.positionals, words);
  return {
    state,
    isInPlace,
    misread,
    distance: state.errors.count + misread.length + +!isInPlace,
  };
}

/** Says why the nearest attempt fails. */
export function refusal({ state, isInPlace, misread }: Attempt, { flags }: Goal): ArgumentError {
  const issues = misread.slice(0, MAX_ISSUES).flatMap((flag): ArgumentIssue[] => {
    let cause: unknown = new RangeError(
      "no words give this value, such as a list with the separator in an element",
    );
    try {
      const wanted = ownValue(flags, flag.key);
      if (wanted !== undefined) occurrenceTexts(flag, wanted, parsableTexts);
      if (state.errors.count > 0 || !isInPlace) return [];
    } catch (thrown) {
      cause = flag.options.secret
        ? new Error("the secret value has no text that gives it")
        : thrown;
    }
    return [{ ...stringifyIssue(flag.displayName, cause), flag: flag.key }];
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
    : new ArgumentError(report(state), state.scan.argv);
}

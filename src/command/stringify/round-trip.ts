// `cli.stringify()` turns a parsed result back into argv. This file checks such an argv by a round
// trip: it parses the argv again, and compares the outcome with the original result.

import { ownValue } from "../../runtime/elements";
import { ArgumentError } from "../../runtime/errors";
import { MAX_ISSUES, type ArgumentIssue } from "../../runtime/issue";
import { parsableTexts, buildCannotStringifyIssue } from "../../runtime/stringify";
import { sameValue } from "../../types/same-value";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { rootOf } from "../compile/tree";
import type { Sources } from "../options/definition";
import { buildParseIssues } from "../report/report";
import { foldArgv, type ParseState } from "../resolve/fold";
import { resolve } from "../resolve/resolve";
import { scanArgv } from "../scan/scan";
import { isSameFlagValue, occurrenceTexts } from "./texts";

/** The result that parsing the generated argv must give. */
export interface RoundTripTarget {
  readonly command: CommandNode;
  /** The `flags` of the original result, such as `{ dryRun: true }`. */
  readonly flags: object;
  /** The positional arguments, as text. */
  readonly positionals: readonly string[];
}

/** How the parse of a written argv compares with its target. */
export interface RoundTrip {
  /** The values and errors from parsing the written argv. */
  readonly state: ParseState;
  /** Whether the parser reached the target's command, and found the same positional arguments. */
  readonly positionalsMatch: boolean;
  /** The flags that came back with another value than the target has. */
  readonly mismatchedFlags: readonly Flag[];
  /** The number of parse errors and mismatches. The argv is correct when this is 0. */
  readonly problemCount: number;
}

/**
 * Parses `argv` with the environment and config in `sources`, and compares the outcome with
 * `target`.
 */
export function checkRoundTrip(
  target: RoundTripTarget,
  argv: readonly string[],
  sources: Sources | undefined,
): RoundTrip {
  const { command, positionals } = target;
  const scan = scanArgv(rootOf(command), argv);
  const state = foldArgv(scan, sources?.env);
  const parsed = resolve(state, sources).flags;
  const mismatchedFlags = flagTableOf(command).flags.filter((flag) => {
    const expected = ownValue(target.flags, flag.key);
    // If the original result has no value for a flag, the flag may come back with its default. It
    // must not get a value from argv, the environment or a config.
    if (expected === undefined) return state.values[flag.index] !== undefined;
    return !isSameFlagValue(flag, parsed[flag.key], expected);
  });
  const positionalsMatch = scan.command === command && sameValue(scan.positionals, positionals);
  const problemCount = state.errors.count + mismatchedFlags.length + (positionalsMatch ? 0 : 1);
  return { state, positionalsMatch, mismatchedFlags, problemCount };
}

/**
 * Returns the error for a result that no argv reproduces. `roundTrip` is the try with the fewest
 * problems. If argv cannot express a value, the error has a `cannot-stringify` issue. If the result
 * itself is invalid, as when it lacks a required flag, the error has the parser's usual issues.
 */
export function buildRoundTripError(roundTrip: RoundTrip, target: RoundTripTarget): ArgumentError {
  const { state, positionalsMatch, mismatchedFlags } = roundTrip;
  const parsedCleanly = state.errors.count === 0 && positionalsMatch;
  const issues = mismatchedFlags.slice(0, MAX_ISSUES).flatMap((flag): ArgumentIssue[] => {
    const issue = (cause: unknown): ArgumentIssue[] => [
      { ...buildCannotStringifyIssue(flag.displayName, cause), flag: flag.key },
    ];
    try {
      // Format the value only to see whether that throws. If it does, the error is the most precise
      // reason to report, such as a number being out of range.
      const expected = ownValue(target.flags, flag.key);
      if (expected !== undefined) occurrenceTexts(flag, expected, parsableTexts);
    } catch (cause) {
      return issue(
        flag.options.secret ? new Error("the secret value has no text that gives it") : cause,
      );
    }
    // If the parse also had errors or wrong positional arguments, those probably caused this flag's
    // wrong value, so the flag gets no issue of its own.
    if (!parsedCleanly) return [];
    return issue(
      new RangeError(
        "no arguments give this value, as when an element of a list contains the separator",
      ),
    );
  });
  if (!positionalsMatch) {
    const cause = new RangeError("one of them would be read as a flag or a command");
    issues.push(buildCannotStringifyIssue("the arguments", cause));
  }
  return issues.length > 0
    ? new ArgumentError(issues)
    : new ArgumentError(buildParseIssues(state), state.scan.argv);
}

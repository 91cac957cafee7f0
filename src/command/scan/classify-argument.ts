// Decides what a single argument of argv is: a flag, a cluster of short flags such as `-abc`, or a
// value. docs/argv.md lists these rules with examples.
//
// A `NameTable` maps each declared name, such as `--port`, to its flag. A flag may have the special
// name `-<n>` (`NUMERIC_NAME`), which matches a dash and digits, as in `head -15`.

import { NUMERIC_NAME } from "../options/name-syntax";
import type { NextArgumentRule } from "../compile/shape";
import type { FlagName, NameTable } from "../compile/name-table";
import { FIRST_DECLARED_FLAG_INDEX } from "../compile/built-in-flags";
import { findMistypedFlag } from "./near-miss";
import { FIRST_TYPOGRAPHIC_DASH, restoreDashes } from "./typographic-dash";

const DASH = 0x2d;
const PLUS = 0x2b;

/** A flag that was found in an argument. */
export interface FlagMatch {
  /** The flag, and whether the typed name negates it, as `--no-x` does. */
  readonly flagName: FlagName;
  /** The value that is part of the same argument: "80" in `--port=80` and in `-p80`. */
  readonly attached?: string;
}

/** Returns the part of an argument before its first `=`: `--port` for `--port=80`. */
export function nameBeforeEquals(arg: string): string {
  return arg.split("=", 1).join("");
}

/**
 * A quick test that rules out most values. An argument can be a flag only if it has at least two
 * characters, and starts with `-`, `+` or a typographic dash such as `—`. For speed, every
 * character from U+2010 up passes as a possible dash. An argument that is not a string, which a
 * JavaScript caller can put in argv, is never a flag.
 *
 * Running this test before any lookup or regular expression makes a typical parse three times as
 * fast.
 */
export function mayBeFlag(arg: unknown): arg is string {
  if (typeof arg !== "string" || arg.length < 2) return false;
  const first = arg.charCodeAt(0);
  return first === DASH || first === PLUS || first >= FIRST_TYPOGRAPHIC_DASH;
}

/** Whether a person would take the argument for a flag, declared or not. `-5` is a number. */
export function looksLikeFlag(nameTable: NameTable, arg: string): boolean {
  return /^-(?!\.?\d)./s.test(arg) || isFlagWithChangedDashes(nameTable, arg);
}

/**
 * Whether an argument could be a flag whose dashes a word processor has changed, such as `—all`.
 * Ordinary text such as `—Mark Twain` or `—Yes!` starts the same way. Its spaces or punctuation
 * show that it is not a flag.
 */
function isFlagWithChangedDashes(nameTable: NameTable, arg: string): boolean {
  const restored = restoreDashes(arg);
  if (restored === undefined) return false;
  const name = nameBeforeEquals(restored);
  if (nameTable.has(name) || /^[-\w]+(?:[.:][-\w]+)*$/.test(name)) return true;
  // One kind of flag does contain punctuation: a short flag with an attached value, as in
  // `–o/tmp/out`. Try to read the argument that way, unless it starts with an em dash (`—`). A word
  // processor makes an em dash from `--`, which never starts a short flag.
  const isEmDash = /^[\u2014\u2015]/.test(arg);
  return !isEmDash && matchCluster(nameTable, `-${arg.slice(1)}`, false) !== undefined;
}

/**
 * Returns the flags in an argument: one for `--port=80`, and three for `-abc`. Returns undefined
 * unless the whole argument is valid.
 */
export function matchFlags(nameTable: NameTable, arg: string): FlagMatch[] | undefined {
  // `-<n>` is in the table only as a pattern. An argument with that literal text is not a flag.
  if (arg.startsWith(NUMERIC_NAME)) return undefined;
  const exact = nameTable.get(arg);
  if (exact) return [{ flagName: exact }];

  const name = nameBeforeEquals(arg);
  const flagName = nameTable.get(name);
  const isShortName = name.length <= 2 && name.startsWith("-");
  if (flagName && !isShortName) return [{ flagName, attached: arg.slice(name.length + 1) }];
  if (!arg.startsWith("-") || arg.startsWith("--")) return undefined;

  // If `--output` and `-o` both exist, `-output` is treated as `--output` with a dash missing,
  // which is an error. It is not read as `-o utput`. The exception is an `-o` with the option
  // `takes: "any"`, which accepts every text as its value.
  const lacksDash = name.length > 2 && nameTable.has(`-${name}`);
  if (lacksDash && nameTable.get(arg.slice(0, 2))?.flag.shape.accepts !== "any") return undefined;
  return matchCluster(nameTable, arg, false);
}

/**
 * Reads an argument as a cluster of short flags, such as `-abc`. The first flag that takes a value
 * gets the rest of the argument, as in `-ap80` and `-ap=80`. Returns undefined if a letter is not a
 * declared flag.
 *
 * `isGetopt` selects the rules of GNU `getopt_long`, in which `-p=80` has the value "=80".
 */
export function matchCluster(
  nameTable: NameTable,
  arg: string,
  isGetopt: boolean,
): FlagMatch[] | undefined {
  const matches: FlagMatch[] = [];
  for (let position = 1; position < arg.length; position++) {
    const numeric = matchDigits(nameTable, arg, position);
    if (numeric) {
      matches.push(numeric);
      position += numeric.attached.length - 1;
      continue;
    }
    const flagName = nameTable.get(`-${arg.charAt(position)}`);
    if (!flagName) return undefined;
    const { minArguments, accepts } = flagName.flag.shape;
    if (arg[position + 1] === "=" && accepts !== "any" && !isGetopt) {
      return [...matches, { flagName, attached: arg.slice(position + 2) }];
    }
    if (minArguments > 0) {
      const attached = arg.slice(position + 1) || undefined;
      // Do not read `-hello` as `-h -e llo`, which would print help and hide the mistake. A cluster
      // is invalid if a built-in flag such as `-h` comes before a flag with an attached value.
      // Built-in flags are those with an index below `FIRST_DECLARED_FLAG_INDEX`.
      const hasBuiltIn = matches.some(
        (match) => match.flagName.flag.index < FIRST_DECLARED_FLAG_INDEX,
      );
      if (hasBuiltIn && attached && !isGetopt) return undefined;
      return [...matches, { flagName, attached }];
    }
    matches.push({ flagName });
  }
  return matches;
}

/**
 * Returns the short flag that makes a cluster invalid: `-x` for `-ax`, if only `-a` is declared.
 * Returns undefined if `typed` is not a cluster, or if no single letter is to blame.
 */
export function unknownShortFlag(nameTable: NameTable, typed: string): string | undefined {
  const isCluster = /^-[^-]/.test(typed) && !nameTable.has(`-${typed}`);
  if (!isCluster) return undefined;
  for (const letter of typed.slice(1)) {
    const flag = nameTable.get(`-${letter}`)?.flag;
    if (!flag) return `-${letter}`;
    // The remaining letters are this flag's value.
    if (flag.shape.minArguments > 0) break;
  }
  return undefined;
}

/**
 * Reads the digits at `position` of a cluster as the value of the flag that is named `-<n>`, as in
 * `head -15`. Digits that are the name of another flag, such as `-6`, are left for that flag.
 */
function matchDigits(
  nameTable: NameTable,
  arg: string,
  position: number,
): Required<FlagMatch> | undefined {
  const flagName = nameTable.get(NUMERIC_NAME);
  const digits = flagName && /^\d+/.exec(arg.slice(position))?.[0];
  return digits && !nameTable.has(`-${digits}`) ? { flagName, attached: digits } : undefined;
}

/**
 * Whether an argument is `--` or a declared flag, and so should not be taken as the value of the
 * flag before it. The result is also true for a valid cluster such as `-abc`, and for a declared
 * flag whose dashes a word processor has changed, such as `—all`.
 *
 * A negative number counts as a flag only if a flag has exactly that name, such as `-6`. Matching
 * the pattern `-<n>` is not enough, so `-15` in `--offset -15` is still the value of `--offset`.
 */
export function isDeclared(nameTable: NameTable, arg: string): boolean {
  const restored = restoreDashes(arg) ?? arg;
  if (restored === "--" || nameTable.has(nameBeforeEquals(restored))) return true;
  return looksLikeFlag(nameTable, restored) && matchFlags(nameTable, restored) !== undefined;
}

/**
 * Whether a flag takes the next argument, `arg`, as its value. `accepts` is that flag's rule:
 *
 * - `"none"` takes no argument.
 * - `"boolean"` takes only `true` and `false`.
 * - `"plain"` takes only an argument that does not look like a flag.
 * - `"undeclared"` takes every argument except `--`, a declared flag, or a likely typo of one.
 * - `"any"` takes every argument.
 */
export function isValue(
  nameTable: NameTable,
  arg: string | undefined,
  accepts: NextArgumentRule,
): boolean {
  if (arg === undefined || accepts === "none") return false;
  if (accepts === "boolean") return arg === "true" || arg === "false";
  if (accepts === "any" || !mayBeFlag(arg)) return true;
  if (isDeclared(nameTable, arg)) return false;
  if (!looksLikeFlag(nameTable, arg)) return true;
  return accepts === "undeclared" && !findMistypedFlag(nameTable, nameBeforeEquals(arg));
}

// Finds the values of flags with `secret: true` in argv, so that error messages can hide them. This
// code runs only for an invalid command line, so it cannot rely on the flags having been
// recognized. For example, the `abc` in `--tokn abc` is hidden too, because the user probably meant
// `--token`.

import { nearest } from "../../text/nearest";
import type { Flag } from "../compile/flag";
import { currentAndFormerNames } from "../compile/names";
import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../compile/tree";
import { isValue, mayBeFlag, nameBeforeEquals } from "../scan/classify-argument";
import type { Scan } from "../scan/scan";

/** A secret flag that the user may have meant by an argument, such as `--token` by `--tokn`. */
interface SuspectedFlag {
  readonly flag: Flag;
  /** The offset at which the name ends and a value may start: 7 for `--tokenabc`. */
  readonly nameEnd: number;
}

/**
 * Maps the index of each argument that may hold a secret to the offset at which the secret starts.
 * For `["--token=abc"]`, index 0 maps to offset 8.
 *
 * If several commands each declare a flag `token`, and one of those flags is secret, all of them
 * are treated as secret.
 */
export function secretOffsets({
  command,
  argv,
  occurrences,
  nameTable,
}: Scan): Map<number, number> {
  const offsets = new Map<number, number>();
  const allFlags = flagsDeclaredIn(selfAndDescendants(rootOf(command)));
  const secretKeys = new Set(allFlags.flatMap(({ key, options }) => (options.secret ? key : [])));
  if (secretKeys.size === 0) return offsets;

  const hideFrom = (index: number, offset: number): void => {
    if (offset < (offsets.get(index) ?? String(argv[index]).length)) offsets.set(index, offset);
  };

  // First, hide the values of the secret flags that the parser recognized. A value is either a
  // whole argument, or the last part of one, as in `--token=abc`.
  for (const { flag, args, firstArgIndex } of occurrences) {
    if (!secretKeys.has(flag.key)) continue;
    args.forEach((value, position) => {
      const index = firstArgIndex + position;
      hideFrom(index, String(argv[index]).length - String(value).length);
    });
  }

  // Then, hide what may be the value of a secret flag that the parser did not recognize. The flag's
  // name may be mistyped, or may belong to another command.
  const secretsByName = new Map(
    allFlags
      .filter(({ key }) => secretKeys.has(key))
      .flatMap((flag) => currentAndFormerNames(flag).map((name) => [withoutPrefix(name), flag])),
  );
  const declaredNames = new Set([...nameTable.keys(), ...allFlags.flatMap(currentAndFormerNames)]);
  // For each argument, the secret flags that the user may have meant by it.
  const suspects = argv.map((arg) =>
    mayBeFlag(arg) ? suspectedFlags(nameBeforeEquals(arg), secretsByName, declaredNames) : [],
  );

  /**
   * `argv[index]` may be a name of the secret `flag`. This hides the arguments after it that the
   * flag would take as its values. `hasAttachedValue` is true for `--tokn=abc`.
   */
  const hideFollowing = (flag: Flag, index: number, hasAttachedValue: boolean): void => {
    const { minArguments, maxArguments } = flag.shape;
    const limit = hasAttachedValue ? minArguments : maxArguments;
    let taken = hasAttachedValue ? 1 : 0;
    for (let next = index + 1; taken < limit; next++) {
      const value = argv[next];
      if (value === undefined || declaredNames.has(value)) return;
      if (taken >= minArguments && !isValue(nameTable, value, "plain")) return;
      hideFrom(next, 0);
      // In `--tokn --tokn abc`, the argument that was just hidden looks like the same flag again.
      // This loop can stop there, because `hideFollowing` is also called for the second `--tokn`,
      // and that call hides `abc`.
      const startsAgain = suspects[next]?.some(
        (other) => other.flag === flag && other.nameEnd === value.length,
      );
      if (startsAgain) return;
      // In `--token = x`, the `=` does not count as the value, so that `x` is hidden as well.
      if (value !== "=") taken++;
    }
  };

  argv.forEach((arg, index) => {
    for (const { flag, nameEnd } of suspects[index] ?? []) {
      const valueStart = arg[nameEnd] === "=" ? nameEnd + 1 : nameEnd;
      hideFrom(index, valueStart);
      hideFollowing(flag, index, valueStart < arg.length);
    }
  });
  return offsets;
}

/** Removes the `-`, `+` or typographic dashes, such as `—`, from the start of a flag name. */
function withoutPrefix(name: string): string {
  return name.replace(/^[-+\u2010-\u2015\u2212\ufe58\ufe63\uff0d]+/, "");
}

/**
 * Returns the secret flags that the user may have meant by typing `name`. For example, a flag with
 * the names `--token` and `-t` is returned for each of these:
 *
 * - `-token`, which has the wrong dashes.
 * - `--tokn`, which has a typo.
 * - `--tokenabc`, which lacks the space before the value.
 * - `-vtabc`, which may be a cluster of short flags that means `-v -t abc`.
 */
function suspectedFlags(
  name: string,
  secretsByName: ReadonlyMap<string, Flag>,
  declaredNames: ReadonlySet<string>,
): SuspectedFlag[] {
  const typed = withoutPrefix(name);
  const prefixLength = name.length - typed.length;
  if (prefixLength === 0) return [];
  const exact = secretsByName.get(typed);
  if (exact) return [{ flag: exact, nameEnd: name.length }];
  if (declaredNames.has(name)) return [];

  const mayBeCluster = prefixLength === 1 && !name.startsWith("+");
  const suspects: SuspectedFlag[] = [];
  for (const [secret, flag] of secretsByName) {
    if (secret.length > 1) {
      if (typed.startsWith(secret)) suspects.push({ flag, nameEnd: prefixLength + secret.length });
      if (nearest(typed, [secret]) !== undefined) suspects.push({ flag, nameEnd: name.length });
    } else if (mayBeCluster && typed.includes(secret)) {
      suspects.push({ flag, nameEnd: prefixLength + typed.indexOf(secret) + secret.length });
    }
  }
  return suspects;
}

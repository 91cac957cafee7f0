// Finds the values of `secret` flags in argv, so that messages can hide them. The command line is
// invalid here, so a secret may also follow a flag name that is mistyped or in the wrong position.

import { nearest } from "../../text/nearest";
import type { Flag } from "../compile/flag";
import { currentAndFormerNames } from "../compile/names";
import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../compile/tree";
import { isValue, mayBeFlag, nameBeforeEquals } from "../scan/classify-argument";
import type { Scan } from "../scan/scan";

/** A secret flag that an argument may have been meant as. */
interface SuspectedFlag {
  readonly flag: Flag;
  /** The offset in the argument at which the flag's name would end. */
  readonly nameEnd: number;
}

/**
 * Maps the index of each argument that may hold a secret to the offset at which the secret starts.
 * For `["--token=abc"]`, index 0 maps to offset 8. If a flag's key is secret in one command, it is
 * treated as secret in every command.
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

  // First, the values that secret flags did take. An attached value is the end of its argument.
  for (const { flag, args, firstArgIndex } of occurrences) {
    if (!secretKeys.has(flag.key)) continue;
    args.forEach((value, position) => {
      const index = firstArgIndex + position;
      hideFrom(index, String(argv[index]).length - String(value).length);
    });
  }

  // Then, the values that they would have taken if their names had been recognized.
  const secretsByName = new Map(
    allFlags
      .filter(({ key }) => secretKeys.has(key))
      .flatMap((flag) => currentAndFormerNames(flag).map((name) => [withoutPrefix(name), flag])),
  );
  const declaredNames = new Set([...nameTable.keys(), ...allFlags.flatMap(currentAndFormerNames)]);
  const suspects = argv.map((arg) =>
    mayBeFlag(arg) ? suspectedFlags(nameBeforeEquals(arg), secretsByName, declaredNames) : [],
  );

  /** Hides the arguments after `index` that `flag` would take as its values. */
  const hideFollowing = (flag: Flag, index: number, hasAttachedValue: boolean): void => {
    const { minArguments, maxArguments } = flag.shape;
    const limit = hasAttachedValue ? minArguments : maxArguments;
    let taken = hasAttachedValue ? 1 : 0;
    for (let next = index + 1; taken < limit; next++) {
      const value = argv[next];
      if (value === undefined || declaredNames.has(value)) return;
      if (taken >= minArguments && !isValue(nameTable, value, "plain")) return;
      hideFrom(next, 0);
      // If the same flag seems to start again here, the call for that argument hides the rest.
      const startsAgain = suspects[next]?.some(
        (other) => other.flag === flag && other.nameEnd === value.length,
      );
      if (startsAgain) return;
      // In `--token = x`, the value is still to come.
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

/** Removes the dashes of any kind, or the plus signs, that start a flag name. */
function withoutPrefix(name: string): string {
  return name.replace(/^[-+\u2010-\u2015\u2212\ufe58\ufe63\uff0d]+/, "");
}

/**
 * Returns the secret flags that `name` may have been meant as. For `--token` with the short name
 * `-t`, that covers other dashes (`-token`), a typo (`--tokn`), a missing space (`--tokenabc`) and
 * a cluster (`-vtabc`).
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

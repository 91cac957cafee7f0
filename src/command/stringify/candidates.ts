// Lists the ways to write a flag's value as arguments, for `cli.stringify()`. Each way is called a
// candidate. For example, the candidates for `level: "error"` may be `--level=error` and `--quiet`,
// if `--quiet` is a shorthand: a flag whose `sets` option gives values to other flags.

import { ownValue } from "../../runtime/elements";
import { sameValue } from "../../types/same-value";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { ownAndInheritedFlags } from "../compile/scope";
import { selfAndAncestors } from "../compile/tree";
import type { ArgvFragment } from "./arrange";
import { argumentSequencesFor, negativeName, positiveName } from "./flag-arguments";
import { equalsPreset } from "./texts";

/**
 * One way to write a flag's value, not yet checked by parsing it back. It is a list of fragments. A
 * fragment is a run of arguments that stay together, such as `["--at", "1", "2"]`.
 *
 * Most candidates are one fragment. With the option `uses: true`, a result records the order in
 * which the flags were typed. A candidate that keeps that order has one fragment for each time that
 * its flag was typed.
 */
export type ArgvCandidate = readonly ArgvFragment[];

/** The candidate that leaves a flag out of argv. */
export const OMIT_FLAG_CANDIDATE: ArgvCandidate = [];

// Fragments are written in ascending order of their sort keys, which gives this order:
//
// 1. Flags whose original order the result records. Their sort key is their index in that order.
// 2. Shorthands.
// 3. Ordinary flags, which come last so that they can override part of what a shorthand sets.
const FLAG_SORT_KEY = Number.MAX_SAFE_INTEGER;
const SHORTHAND_SORT_KEY = FLAG_SORT_KEY - 1;

/** Lists the candidates that write the whole of a flag's value, the preferred one first. */
export function valueCandidates(command: CommandNode, flag: Flag, value: unknown): ArgvCandidate[] {
  return valueFragments(command, flag, value).map((fragment) => [fragment]);
}

/**
 * Lists the fragments that may set `flag` to `value`, the best one first. In `ship push`, a flag is
 * best written after the command's own name: `ship push --host=a`. That does not work if `push`
 * reads no flags (the option `verbatim`), or if it uses the name `--host` for another flag. So the
 * list continues with fragments for each parent command, as in `ship --host=a push`.
 */
export function valueFragments(command: CommandNode, flag: Flag, value: unknown): ArgvFragment[] {
  if (value === undefined) return [];
  return selfAndAncestors(command).flatMap((host) => {
    // `host` is the command after whose name the flag would go. A parent qualifies only if setting
    // its flag also sets the subcommand's flag. A flag's `index` says where its value is stored, so
    // the two flags must have the same `index`. They do if the subcommand inherits the flag, or
    // declares it again with the same key and type.
    const hostFlag = flagTableOf(host).byKey.get(flag.key);
    if (hostFlag?.index !== flag.index || host.options.verbatim) return [];
    const fragment = (args: string[], sortKey: number): ArgvFragment => ({
      command: host,
      args,
      sortKey,
    });
    return [
      ...argumentSequencesFor(hostFlag, host, value).map((args) => fragment(args, FLAG_SORT_KEY)),
      ...shorthandNames(host, hostFlag, value).map((name) => fragment([name], SHORTHAND_SORT_KEY)),
    ];
  });
}

/**
 * Each command's shorthands. Without this cache, writing each flag would search all the flags of
 * its command again.
 */
const shorthandCache = new WeakMap<CommandNode, Flag[]>();

/**
 * Returns the names of the shorthands that set a flag to `value`, such as `--quiet` for the flag
 * `--level` and the value `"error"`.
 */
function shorthandNames(command: CommandNode, flag: Flag, value: unknown): string[] {
  const shorthands =
    shorthandCache.get(command) ?? ownAndInheritedFlags(command).filter(({ sets }) => sets);
  shorthandCache.set(command, shorthands);
  return shorthands
    .filter(({ sets = [] }) =>
      sets.some(({ flag: changedFlag, form }) => {
        const preset = form === "negated" ? changedFlag.negated : form;
        return changedFlag.index === flag.index && equalsPreset(flag, preset, value);
      }),
    )
    .flatMap((shorthand) => positiveName(shorthand, command) ?? []);
}

/**
 * Lists the extra candidates for a flag with the option `merge`, which joins the lists or records
 * from the config, the environment and argv. `supplied` is the value that the config and the
 * environment give together. With `["a"]` supplied, the value `["a", "b"]` can be written by
 * `adding` what is missing (`--tag=b`), or by `replacing` everything (`--no-tag --tag=a --tag=b`).
 */
export function candidatesForMergedFlag(
  command: CommandNode,
  flag: Flag,
  value: unknown,
  supplied: unknown,
): { adding: ArgvCandidate[]; replacing: ArgvCandidate[] } {
  if (!flag.options.merge || !isObject(value) || !isObject(supplied)) {
    return { adding: [], replacing: [] };
  }
  const replacing = valueFragments(command, flag, value).flatMap((fragment): ArgvCandidate[] => {
    const hostFlag = flagTableOf(fragment.command).byKey.get(flag.key) ?? flag;
    const negation = negativeName(hostFlag, fragment.command);
    return negation === undefined ? [] : [[{ ...fragment, args: [negation, ...fragment.args] }]];
  });
  return { adding: valueCandidates(command, flag, missingPart(value, supplied)), replacing };
}

/**
 * Returns the part of `value` that argv has to add to `supplied`. For a list, that is the elements
 * after the supplied ones. For a record, it is the entries that are new or have another value.
 */
function missingPart(value: object, supplied: object): unknown {
  if (Array.isArray(value)) return value.slice(Object.keys(supplied).length);
  return Object.fromEntries(
    Object.entries(value).filter(([key, member]) => !sameValue(member, ownValue(supplied, key))),
  );
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

// Finds the flags in argv, and decides which of the following arguments are their values. Each
// appearance of a flag is recorded as an occurrence: `-v --port 80` gives one for `-v`, and one for
// `--port` with the text "80". Values are converted later, in `resolve/`.
//
// A shorthand is a flag that stands for other flags, such as `-q` for `--level=error`.

import { ErrorList } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { FALSE_PRESET, type Preset } from "../compile/presets";
import { SINGLE_VALUE, splitAtSeparator, type NextArgumentRule } from "../compile/shape";
import type { FlagName, NameTable } from "../compile/name-table";
import { expandPrefix, matchGetoptFlags } from "./getopt";
import { findMistypedFlag, suggestFlag } from "./near-miss";
import { restoreDashes } from "./typographic-dash";
import type { ArgvOccurrence, ScanError, Occurrence } from "./occurrence";
import {
  isDeclared,
  isValue,
  looksLikeFlag,
  matchFlags,
  mayBeFlag,
  nameBeforeEquals,
  type FlagMatch,
} from "./classify-argument";

/** `FlagReader.readFlags` returns this in place of an index if the argument is not a flag. */
export const POSITIONAL = -1;

/**
 * argv, in which the name of a subcommand may be replaced by `undefined`. In `--port 1 build`, only
 * `build` may know `--port`, so `scanArgv` can switch to that command before it reaches the name
 * (see default-command.ts). `scanArgv` then blanks out the name. Otherwise a flag that takes
 * several values, as in `--files a b build`, would take `build` too.
 */
export type ArgvWithGaps = readonly (string | undefined)[];

/** A flag at the end of argv that could take another value. Tab completion offers its values. */
export interface FlagExpectingValue {
  readonly flag: Flag;
  /** Whether the flag is also valid without that argument. */
  readonly isOptional: boolean;
}

type Subcommands = CommandNode["commands"];

/**
 * Reads flags and their values from argv, and collects them in `occurrences` and `errors`. The
 * caller walks through argv, and deals with positional arguments and command names itself.
 */
export class FlagReader {
  /** The flags read so far, in order. A shorthand appears as the flags that it sets. */
  readonly occurrences: ArgvOccurrence[] = [];
  /** The shorthands read so far. */
  readonly shorthands: Flag[] = [];
  readonly errors = new ErrorList<ScanError>();
  /** The flag names of `command`. The caller must set both when it enters a subcommand. */
  nameTable: NameTable;
  /** Set if argv ends where a flag's value could follow. */
  awaiting: FlagExpectingValue | undefined = undefined;
  /**
   * The number of elements so far in each list flag with `takes: "many"`. The array is indexed by
   * `Flag.index`, the flag's own number, and not by a position in argv. Such a flag takes several
   * arguments, as in `--files a b`, and the count lets it stop once its list is full.
   */
  private readonly listLengths: number[] = [];

  constructor(
    /** The command whose flags are being read. */
    public command: CommandNode,
    public argv: ArgvWithGaps,
  ) {
    this.nameTable = flagTableOf(command).nameTable;
  }

  /**
   * Reads the argument at `index` as a flag, or a cluster of short flags such as `-abc`, together
   * with its values. Returns the index of the last argument that was consumed, or `POSITIONAL` if
   * the argument is not a flag. `--` is not a flag. Pass `subcommands` if a command name may still
   * follow, so that such a name is not mistaken for an unknown flag or its value.
   */
  readFlags(index: number, subcommands: Subcommands | undefined): number {
    const arg = this.argv[index];
    if (!mayBeFlag(arg)) return POSITIONAL;
    // `flagsIn` would find an exact name too. This shortcut makes a typical parse about 12% faster.
    const exact = this.nameTable.get(arg);
    if (exact && !exact.isPattern) return this.readFlag(exact, index, undefined);

    const matches = flagsIn(this, arg);
    if (matches) {
      let last = index;
      for (const { flagName, attached } of matches) last = this.readFlag(flagName, index, attached);
      return last;
    }
    const { options, context } = this.command;
    if (arg === "--" || subcommands?.has(arg)) return POSITIONAL;
    if (options.unknownFlags !== undefined) return POSITIONAL;
    const isFlag = context.isGetopt ? arg.startsWith("-") : looksLikeFlag(this.nameTable, arg);
    return isFlag ? this.readUnknownFlag(arg, index, subcommands) : POSITIONAL;
  }

  /**
   * Records an occurrence of the flag whose name is at `index` of argv. `form` says how the flag
   * was given; `Occurrence.form` in occurrence.ts explains each case. `args` holds the unconverted
   * values, which start at `firstArgIndex` of argv. If the user typed `-q`, which stands for
   * `--level=error`, then `flag` is `--level` and `shorthand` is `-q`.
   */
  addOccurrence(
    flag: Flag,
    form: Occurrence["form"],
    index: number,
    args: unknown[] = [],
    firstArgIndex = index,
    shorthand?: Flag,
  ): void {
    this.occurrences.push({ source: "argv", flag, form, index, args, firstArgIndex, shorthand });
    if (isGrowingList(flag)) {
      const before = form === "negated" ? 0 : (this.listLengths[flag.index] ?? 0);
      this.listLengths[flag.index] = before + countElements(flag, form, args);
    }
  }

  /**
   * Reads one declared flag, and returns the index of the last argument that it consumed.
   *
   * In the methods below, `attached` is a value in the same argument as the flag's name, such as
   * the `80` in `--port=80`.
   */
  private readFlag(name: FlagName, index: number, attached: string | undefined): number {
    const firstAdded = this.occurrences.length;
    const last = this.addOccurrences(name, index, attached);
    if (name.formerName !== undefined) this.markAsFormer(firstAdded, name.formerName);
    return last;
  }

  /**
   * Records that the user typed an old name of a flag, which the option `formerly` keeps working.
   * This applies to the elements of `occurrences` from index `first` on.
   */
  private markAsFormer(first: number, formerName: string): void {
    const added = this.occurrences.splice(first);
    this.occurrences.push(...added.map((occurrence) => ({ ...occurrence, formerName })));
  }

  /** Records one occurrence of a flag, or for a shorthand one of each flag that it sets. */
  private addOccurrences(
    { flag, negated }: FlagName,
    index: number,
    attached: string | undefined,
  ): number {
    const { command, nameTable } = this;
    const isGetoptBoolean = command.context.isGetopt && flag.shape.maxArguments === 0;
    if (attached !== undefined && (negated || flag.sets || isGetoptBoolean)) {
      this.addOccurrence(flag, "invalid", index);
      this.errors.add({ kind: "unexpected-value", command, nameTable, flag, index });
    } else if (flag.sets) {
      this.shorthands.push(flag);
      for (const target of flag.sets) {
        this.addOccurrence(target.flag, target.form, index, [], index, flag);
      }
    } else if (negated) {
      this.addOccurrence(flag, "negated", index);
    } else {
      return this.readValues(flag, index, attached);
    }
    return index;
  }

  /** Collects the values of the flag at `index`, and returns the index of the last one. */
  private readValues(flag: Flag, index: number, attached: string | undefined): number {
    // The general code below would do the same for `--port 80`. This shortcut makes a typical
    // parse about 7% faster.
    const next = this.argv[index + 1];
    if (flag.shape === SINGLE_VALUE && attached === undefined && next && !mayBeFlag(next)) {
      this.addOccurrence(flag, "arguments", index, [next], index + 1);
      return index + 1;
    }

    const { minArguments, maxArguments, accepts } = flag.shape;
    const args: unknown[] = attached === undefined ? [] : [attached];
    // A flag's `shape` says how many arguments it takes. `room` is how many more fit before its
    // list reaches the maximum length. After an attached value, the flag takes only the further
    // arguments that it requires. So in `--files=a b`, a list that needs one value does not take
    // `b`.
    const room = maxArguments - (isGrowingList(flag) ? (this.listLengths[flag.index] ?? 0) : 0);
    const limit = attached === undefined ? Math.max(minArguments, room) : minArguments;
    let last = index;
    while (args.length < limit) {
      const rule = args.length === 0 ? this.firstValueRule(flag) : accepts;
      if (!isValue(this.nameTable, this.argv[last + 1], rule)) break;
      args.push(this.argv[++last]);
    }

    let form: Occurrence["form"] = "arguments";
    if (args.length === 0 && (minArguments === 0 || flag.bare !== undefined)) form = "bare";
    else if (args.length < minArguments) form = "invalid";
    this.addOccurrence(flag, form, index, args, attached === undefined ? index + 1 : index);

    if (args.length < limit && last + 1 === this.argv.length && accepts !== "none") {
      this.awaiting = { flag, isOptional: form !== "invalid" };
    }
    return form === "invalid" ? this.addMissingValue(flag, index, last) : last;
  }

  // Returns the rule that decides whether an argument can be a flag's first value. Normally that is
  // `shape.accepts`, the same rule as for its later values.
  //
  // The exception is a list flag with `takes: "many"`, as in `--exclude a.svg b.svg`. Its rule,
  // `"plain"`, ends the list at any argument that looks like a flag. The list needs at least one
  // value, so its first value gets the more lenient rule of an ordinary flag, and `--exclude
  // -min.svg` works. A flag with the option `bare` needs no value, and keeps `"plain"`.
  private firstValueRule({ shape, bare }: Flag): NextArgumentRule {
    if (shape.accepts !== "plain" || bare !== undefined) return shape.accepts;
    return this.command.context.isGetopt ? "any" : "undeclared";
  }

  /**
   * Records that the flag at `index` has too few values. `last` is the index of its last value, or
   * equals `index` if no value followed the flag.
   *
   * The next argument was probably meant as a value, and would cause a second error. It is
   * therefore skipped, unless it is a declared flag. Returns the index of the last argument that
   * was consumed.
   */
  private addMissingValue(flag: Flag, index: number, last: number): number {
    const { command, nameTable } = this;
    const next = this.argv[last + 1];
    const hasNext = typeof next === "string";
    const skipsNext = hasNext && !isDeclared(nameTable, next);
    this.errors.add({
      kind: "missing-value",
      command,
      nameTable,
      flag,
      index,
      suggestion:
        skipsNext && looksLikeFlag(nameTable, next)
          ? findMistypedFlag(nameTable, nameBeforeEquals(next))
          : undefined,
      isNextValue: hasNext && last === index && (skipsNext || flag.shape.accepts !== "none"),
    });
    return skipsNext ? last + 1 : last;
  }

  /**
   * Records an unknown flag. Skips the next argument if that is probably the flag's value, which
   * would cause a second error. Returns the index of the last argument that was consumed.
   */
  private readUnknownFlag(
    arg: string,
    index: number,
    subcommands: Subcommands | undefined,
  ): number {
    const { command, nameTable } = this;
    const name = nameBeforeEquals(arg);
    // Once the list of errors is full, further errors are only counted, so they need no hints.
    const isShown = !this.errors.full;
    const suggestion = isShown ? suggestFlag(nameTable, restoreDashes(name) ?? name) : undefined;
    const candidates = isShown && command.context.isGetopt ? expandPrefix(nameTable, name) : [];
    this.errors.add({ kind: "unknown-flag", command, nameTable, index, suggestion, candidates });

    const next = this.argv[index + 1];
    const mayBeValue =
      name === arg && typeof next === "string" && !next.startsWith("-") && !subcommands?.has(next);
    const suggestedTakesValue = (nameTable.get(suggestion ?? "")?.flag.shape.minArguments ?? 0) > 0;
    return mayBeValue && (command.args.max === 0 || suggestedTakesValue) ? index + 1 : index;
  }
}

/**
 * Returns the flags in one argument, such as three for `-abc`, or undefined if the argument is not
 * a valid flag of the command. With the option `syntax: "getopt"`, this follows the rules of GNU
 * `getopt_long`, which for example allow `--verb` for `--verbose`.
 */
export function flagsIn(
  { command, nameTable }: { readonly command: CommandNode; readonly nameTable: NameTable },
  arg: string,
): FlagMatch[] | undefined {
  return command.context.isGetopt ? matchGetoptFlags(nameTable, arg) : matchFlags(nameTable, arg);
}

/** Whether each occurrence can add several arguments to one list, as in `--files a b --files c`. */
function isGrowingList({ shape }: Flag): boolean {
  return shape.maxArguments > 1 && shape.effect === "append";
}

/** Counts the elements that one occurrence adds to a list: two for `--tag a,b` if `,` splits it. */
function countElements(flag: Flag, form: Occurrence["form"], args: readonly unknown[]): number {
  const preset = presetFor(flag, form);
  if (preset === FALSE_PRESET) return 0;
  return (preset?.texts() ?? args.flatMap((arg) => splitAtSeparator(flag.options, arg))).length;
}

/**
 * Returns the value, wrapped in a `Preset`, that the flag's definition gives to an occurrence with
 * no arguments. There are three such cases: `--no-tag` (the form `"negated"`), `--color` with its
 * optional value left out (`"bare"`), and a flag that a shorthand sets (`form` is the preset).
 */
function presetFor(flag: Flag, form: Occurrence["form"]): Preset | undefined {
  if (form === "negated") return flag.negated;
  if (form === "bare") return flag.bare;
  return typeof form === "object" ? form : undefined;
}

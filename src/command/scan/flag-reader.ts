import { ErrorList } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { FALSE } from "../compile/presets";
import { SINGLE_VALUE, splitAtSeparator } from "../compile/shape";
import type { FlagName, NameTable } from "../compile/name-table";
import { completionsOf, getoptFlagsIn } from "./getopt";
import { suggestFlag, nearMiss } from "./near-miss";
import { retyped } from "./typographic-dash";
import type { ArgvOccurrence, ScanError, Occurrence } from "./occurrence";
import {
  flagsIn,
  isDeclared,
  isValue,
  looksLikeFlag,
  mayBeFlag,
  nameIn,
  type FlagMatch,
} from "./classify-argument";

/** What a reader gives for a word that is no flag. */
export const POSITIONAL = -1;

/** Turns dashed words into uses. Each reader returns the index of the last word that it used. */
export class FlagReader {
  readonly occurrences: ArgvOccurrence[] = [];
  shorthands: Flag[] | undefined = undefined;
  readonly errors = new ErrorList<ScanError>();
  nameTable: NameTable;
  /** The flag that one more word would be a value of, and whether it must have one. */
  awaiting: { flag: Flag; isOptional: boolean } | undefined = undefined;
  /** By flag index: how many elements a list has, where that decides how many words it takes. */
  private held: number[] | undefined = undefined;

  constructor(
    public command: CommandNode,
    /** argv, with a hole for each command that was entered ahead of its place. */
    protected unread: readonly (string | undefined)[],
  ) {
    this.nameTable = flagTableOf(command).nameTable;
  }

  /** `commands` are those that the word could name. */
  readFlags(index: number, commands: CommandNode["commands"] | undefined): number {
    const word = this.unread[index];
    if (!mayBeFlag(word)) return POSITIONAL;
    const whole = this.nameTable.get(word);
    if (!whole || whole.isPattern) return this.readDashed(word, index, commands);
    // A short cut for the usual case, one word with no dash. `readValues` would do the same.
    const next = whole.flag.shape === SINGLE_VALUE && !whole.negated && this.unread[index + 1];
    if (!next || mayBeFlag(next)) return this.readFlag(whole, index, undefined);
    this.addUse(whole.flag, "arguments", index, [next], index + 1);
    return index + 1;
  }

  private readDashed(
    word: string,
    index: number,
    commands: CommandNode["commands"] | undefined,
  ): number {
    const found = this.flagsIn(word);
    if (found) {
      let last = index;
      for (const { flagName, attached } of found) last = this.readFlag(flagName, index, attached);
      return last;
    }
    const isKept = this.command.options.unknownFlags !== undefined || commands?.has(word);
    const isDashed = this.command.context.isGetopt ? word.startsWith("-") : looksLikeFlag(word);
    if (word === "--" || isKept || !isDashed) return POSITIONAL;
    return this.readUnknown(word, index, commands);
  }

  flagsIn(word: string): FlagMatch[] | undefined {
    return (this.command.context.isGetopt ? getoptFlagsIn : flagsIn)(this.nameTable, word);
  }

  protected addUse(
    flag: Flag,
    form: Occurrence["form"],
    index: number,
    args: unknown[] = [],
    firstArgIndex = index,
    shorthand?: Flag,
  ): void {
    this.occurrences.push({ source: "argv", flag, form, index, args, firstArgIndex, shorthand });
    if (flag.shape.maxArguments > 1 && flag.shape.effect === "append") this.hold(flag, form, args);
  }

  private readFlag(
    { flag, negated }: FlagName,
    index: number,
    attached: string | undefined,
  ): number {
    const isStray =
      attached !== undefined && flag.shape.maxArguments === 0 && this.command.context.isGetopt;
    if (!negated && !flag.sets && !isStray) return this.readValues(flag, index, attached);
    if (flag.sets && attached === undefined) return this.expand(flag, index);
    this.addUse(flag, attached === undefined ? "negated" : "invalid", index);
    const { command, nameTable } = this;
    if (attached !== undefined)
      this.errors.add({ kind: "unexpected-value", command, nameTable, flag, index });
    return index;
  }

  private expand(shorthand: Flag, index: number): number {
    (this.shorthands ??= []).push(shorthand);
    for (const { flag, form } of shorthand.sets ?? [])
      this.addUse(flag, form, index, [], index, shorthand);
    return index;
  }

  private readValues(flag: Flag, index: number, attached: string | undefined): number {
    const { minArguments, maxArguments, accepts } = flag.shape;
    const args: unknown[] = attached === undefined ? [] : [attached];
    const room =
      attached === undefined
        ? Math.max(minArguments, maxArguments - (this.held?.[flag.index] ?? 0))
        : minArguments;
    let last = index;
    while (args.length < room && isValue(this.nameTable, this.unread[last + 1], accepts)) {
      args.push(this.unread[++last]);
    }
    const isAlone = args.length === 0 && (minArguments === 0 || flag.bare !== undefined);
    const isWhole = isAlone || args.length >= minArguments;
    if (args.length < room && last + 1 === this.unread.length && accepts !== "none") {
      this.awaiting = { flag, isOptional: isWhole };
    }
    const form = isAlone ? "bare" : isWhole ? "arguments" : "invalid";
    this.addUse(flag, form, index, args, attached === undefined ? index + 1 : index);
    return isWhole ? last : this.lackValue(flag, index, last);
  }

  private hold(
    { index, options, bare, negated }: Flag,
    form: Occurrence["form"],
    args: readonly unknown[],
  ): void {
    const preset =
      form === "negated"
        ? negated
        : form === "bare"
          ? bare
          : typeof form === "object"
            ? form
            : undefined;
    const elements =
      preset === FALSE
        ? []
        : (preset?.texts() ?? args.flatMap((word) => splitAtSeparator(options, word)));
    this.held ??= [];
    this.held[index] = elements.length + (form === "negated" ? 0 : (this.held[index] ?? 0));
  }

  /** A word that was meant as the value goes with this fault, and is no second one. */
  private lackValue(flag: Flag, index: number, last: number): number {
    const { command, nameTable } = this;
    const next = this.unread[last + 1];
    const isWord = typeof next === "string";
    const isFree = isWord && !isDeclared(nameTable, next);
    const suggestion =
      isFree && looksLikeFlag(next) ? nearMiss(nameTable, nameIn(next)) : undefined;
    const isNextValue = isWord && last === index && (isFree || flag.shape.accepts !== "none");
    this.errors.add({
      kind: "missing-value",
      command,
      nameTable,
      flag,
      index,
      suggestion,
      isNextValue,
    });
    return isFree ? last + 1 : last;
  }

  /** So does a word that is probably the value of an unknown flag. */
  private readUnknown(
    word: string,
    index: number,
    commands: CommandNode["commands"] | undefined,
  ): number {
    const { command, nameTable } = this;
    const typed = nameIn(word);
    const suggestion = this.errors.full
      ? undefined
      : suggestFlag(nameTable, retyped(typed) ?? typed);
    const candidates =
      command.context.isGetopt && !this.errors.full ? completionsOf(nameTable, typed) : [];
    this.errors.add({ kind: "unknown-flag", command, nameTable, index, suggestion, candidates });
    const next = this.unread[index + 1];
    const isPlain = typeof next === "string" && !next.startsWith("-") && !commands?.has(next);
    const takesValue =
      command.args.max === 0 || nameTable.get(suggestion ?? "")?.flag.shape.minArguments;
    return isPlain && takesValue && typed === word ? index + 1 : index;
  }
}

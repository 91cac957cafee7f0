import { Faults } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import type { Level } from "../compile/command-node";
import { FALSE } from "../compile/presets";
import { ONE_WORD, splitWord } from "../compile/shape";
import type { Spelling, Spellings } from "../compile/name-table";
import { completionsOf, getoptFlagsIn } from "./getopt";
import { nearestFlag, nearMiss } from "./near-miss";
import { retyped } from "./typographic-dash";
import type { ArgvUse, ScanFault, Use } from "./occurrence";
import {
  flagsIn,
  isDeclared,
  isValue,
  looksLikeFlag,
  mayBeFlag,
  nameIn,
  type Mention,
} from "./classify-argument";

/** What a reader gives for a word that is no flag. */
export const POSITIONAL = -1;

/** Turns dashed words into uses. Each reader returns the index of the last word that it used. */
export class FlagReader {
  readonly uses: ArgvUse[] = [];
  shorthands: Flag[] | undefined = undefined;
  readonly faults = new Faults<ScanFault>();
  spellings: Spellings;
  /** The flag that one more word would be a value of, and whether it must have one. */
  awaiting: { flag: Flag; isOptional: boolean } | undefined = undefined;
  /** By flag index: how many elements a list has, where that decides how many words it takes. */
  private held: number[] | undefined = undefined;

  constructor(
    public level: Level,
    /** argv, with a hole for each command that was entered ahead of its place. */
    protected unread: readonly (string | undefined)[],
  ) {
    this.spellings = tableOf(level).spellings;
  }

  /** `commands` are those that the word could name. */
  readFlags(index: number, commands: Level["commands"] | undefined): number {
    const word = this.unread[index];
    if (!mayBeFlag(word)) return POSITIONAL;
    const whole = this.spellings.get(word);
    if (!whole || whole.isPattern) return this.readDashed(word, index, commands);
    // A short cut for the usual case, one word with no dash. `readValues` would do the same.
    const next = whole.flag.shape === ONE_WORD && !whole.negated && this.unread[index + 1];
    if (!next || mayBeFlag(next)) return this.readFlag(whole, index, undefined);
    this.addUse(whole.flag, "words", index, [next], index + 1);
    return index + 1;
  }

  private readDashed(word: string, index: number, commands: Level["commands"] | undefined): number {
    const found = this.flagsIn(word);
    if (found) {
      let last = index;
      for (const { spelling, attached } of found) last = this.readFlag(spelling, index, attached);
      return last;
    }
    const isKept = this.level.options.unknownFlags !== undefined || commands?.has(word);
    const isDashed = this.level.context.isGetopt ? word.startsWith("-") : looksLikeFlag(word);
    if (word === "--" || isKept || !isDashed) return POSITIONAL;
    return this.readUnknown(word, index, commands);
  }

  flagsIn(word: string): Mention[] | undefined {
    return (this.level.context.isGetopt ? getoptFlagsIn : flagsIn)(this.spellings, word);
  }

  protected addUse(
    flag: Flag,
    form: Use["form"],
    index: number,
    words: unknown[] = [],
    first = index,
    via?: Flag,
  ): void {
    this.uses.push({ source: "argv", flag, form, index, words, first, via });
    if (flag.shape.most > 1 && flag.shape.effect === "append") this.hold(flag, form, words);
  }

  private readFlag(
    { flag, negated }: Spelling,
    index: number,
    attached: string | undefined,
  ): number {
    const isStray = attached !== undefined && flag.shape.most === 0 && this.level.context.isGetopt;
    if (!negated && !flag.sets && !isStray) return this.readValues(flag, index, attached);
    if (flag.sets && attached === undefined) return this.expand(flag, index);
    this.addUse(flag, attached === undefined ? "negated" : "broken", index);
    const { level, spellings } = this;
    if (attached !== undefined)
      this.faults.add({ kind: "unexpected-value", level, spellings, flag, index });
    return index;
  }

  private expand(shorthand: Flag, index: number): number {
    (this.shorthands ??= []).push(shorthand);
    for (const { flag, form } of shorthand.sets ?? [])
      this.addUse(flag, form, index, [], index, shorthand);
    return index;
  }

  private readValues(flag: Flag, index: number, attached: string | undefined): number {
    const { least, most, follows } = flag.shape;
    const words: unknown[] = attached === undefined ? [] : [attached];
    const room =
      attached === undefined ? Math.max(least, most - (this.held?.[flag.index] ?? 0)) : least;
    let last = index;
    while (words.length < room && isValue(this.spellings, this.unread[last + 1], follows)) {
      words.push(this.unread[++last]);
    }
    const isAlone = words.length === 0 && (least === 0 || flag.bare !== undefined);
    const isWhole = isAlone || words.length >= least;
    if (words.length < room && last + 1 === this.unread.length && follows !== "none") {
      this.awaiting = { flag, isOptional: isWhole };
    }
    const form = isAlone ? "alone" : isWhole ? "words" : "broken";
    this.addUse(flag, form, index, words, attached === undefined ? index + 1 : index);
    return isWhole ? last : this.lackValue(flag, index, last);
  }

  private hold(
    { index, options, bare, negated }: Flag,
    form: Use["form"],
    words: readonly unknown[],
  ): void {
    const preset =
      form === "negated"
        ? negated
        : form === "alone"
          ? bare
          : typeof form === "object"
            ? form
            : undefined;
    const elements =
      preset === FALSE
        ? []
        : (preset?.texts() ?? words.flatMap((word) => splitWord(options, word)));
    this.held ??= [];
    this.held[index] = elements.length + (form === "negated" ? 0 : (this.held[index] ?? 0));
  }

  /** A word that was meant as the value goes with this fault, and is no second one. */
  private lackValue(flag: Flag, index: number, last: number): number {
    const { level, spellings } = this;
    const next = this.unread[last + 1];
    const isWord = typeof next === "string";
    const isFree = isWord && !isDeclared(spellings, next);
    const meant = isFree && looksLikeFlag(next) ? nearMiss(spellings, nameIn(next)) : undefined;
    const isNextValue = isWord && last === index && (isFree || flag.shape.follows !== "none");
    this.faults.add({ kind: "missing-value", level, spellings, flag, index, meant, isNextValue });
    return isFree ? last + 1 : last;
  }

  /** So does a word that is probably the value of an unknown flag. */
  private readUnknown(
    word: string,
    index: number,
    commands: Level["commands"] | undefined,
  ): number {
    const { level, spellings } = this;
    const typed = nameIn(word);
    const meant = this.faults.full ? undefined : nearestFlag(spellings, retyped(typed) ?? typed);
    const candidates =
      level.context.isGetopt && !this.faults.full ? completionsOf(spellings, typed) : [];
    this.faults.add({ kind: "unknown-flag", level, spellings, index, meant, candidates });
    const next = this.unread[index + 1];
    const isPlain = typeof next === "string" && !next.startsWith("-") && !commands?.has(next);
    const takesValue = level.args.max === 0 || spellings.get(meant ?? "")?.flag.shape.least;
    return isPlain && takesValue && typed === word ? index + 1 : index;
  }
}

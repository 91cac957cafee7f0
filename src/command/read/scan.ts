import type { Binding } from "../../runtime/bind";
import type { ArgumentIssue } from "../../runtime/issue";
import type { Flag } from "../define/flag";
import { tableOf } from "../define/flag-table";
import { ONE_WORD } from "../define/intake";
import type { Level } from "../define/level";
import type { Spelling, Spellings } from "../define/spellings";
import { HELP } from "../define/standard-flags";
import { defaultChildOf } from "../define/tree";
import { firstPositional } from "./default-command";
import { FlagValues } from "./flag-values";
import { placeAmongFlags } from "./positional-issues";
import { missingValue, unexpectedValue, unknownCommand } from "./scan-reports";
import { unknownFlag } from "./unknown-flag";
import { lastValue, looksLikeFlag, mayBeFlag, roomAfter, usesIn } from "./words";

/** One pass over argv. It converts the flags' values, and sets the positional words aside. */
export class Scan extends FlagValues implements Binding {
  /** The command that takes the line, and the last one that the line names. */
  level: Level;
  named: Level;
  spellings: Spellings;
  /** The positional words, and where in argv each stands. */
  readonly words: unknown[] = [];
  readonly positions: number[] = [];
  /** Where flags ended: at `--`, or under `flagsFirst` at the first positional word. */
  flagsEnd: number | undefined = undefined;
  /** Whether the line has the command `help`. */
  asksForHelp = false;
  /** Whether an unknown command left the rest of argv unreadable. */
  lost = false;
  /** The flag that one more word would be a value of, and whether it must have one. */
  awaiting: { flag: Flag; isOptional: boolean } | undefined = undefined;
  /** argv, with a hole for each command that was entered ahead of its place. */
  private unread: readonly (string | undefined)[];

  constructor(
    root: Level,
    readonly argv: readonly string[],
  ) {
    super(root.size);
    this.level = this.named = root;
    this.spellings = tableOf(root).spellings;
    this.unread = argv;
    if (root.options.defaultCommand !== undefined) this.enter(root, true, 0);
    for (let index = 0; index < argv.length; index++) index = this.readWord(index);
  }

  relocate(issue: ArgumentIssue & { index: number }): ArgumentIssue {
    return placeAmongFlags(this, issue);
  }

  /** Like the other readers, returns the index of the last word that it used. */
  private readWord(index: number): number {
    const word = this.unread[index];
    if (word === undefined && this.argv[index] !== undefined) return index;
    if (this.flagsEnd !== undefined || !mayBeFlag(word)) return this.readPlain(index);
    const whole = this.spellings.get(word);
    return whole ? this.readFlag(whole, index, undefined) : this.readDashed(word, index);
  }

  private readDashed(word: string, index: number): number {
    if (word === "--") {
      if (this.asksForHelp) return index;
      this.flagsEnd = index;
      return this.level.rest ? this.argv.length : index;
    }
    const uses = usesIn(this.spellings, word);
    if (uses)
      return uses.reduce((_last, use) => this.readFlag(use.spelling, index, use.attached), index);
    const isPlain = !looksLikeFlag(word) || this.level.options.unknownFlags || this.childAt(index);
    return isPlain ? this.readPlain(index) : unknownFlag(this, index);
  }

  private readPlain(index: number): number {
    const { commands, options } = this.level;
    const last =
      (commands.size > 0 || this.asksForHelp) && this.mayNameCommand()
        ? this.readCommand(index)
        : undefined;
    if (last !== undefined) return last;
    this.words.push(this.argv[index]);
    this.positions.push(index);
    if (options.flagsFirst) this.flagsEnd ??= index;
    return index;
  }

  /** Undefined if the word is an argument after all. */
  private readCommand(index: number): number | undefined {
    const child = this.childAt(index);
    if (child) this.enter(child, true, index + 1);
    else if (this.level.args.max > 0 && !this.asksForHelp) return undefined;
    else if (this.isHelpAt(index)) this.asksForHelp = true;
    else return this.giveUp(index);
    return index;
  }

  private mayNameCommand(): boolean {
    return this.words.length === 0 && this.flagsEnd === undefined;
  }

  private childAt(index: number): Level | undefined {
    return this.mayNameCommand() ? this.level.commands.get(this.unread[index] ?? "") : undefined;
  }

  private isHelpAt(index: number): boolean {
    return this.argv[index] === "help" && this.level.standard[0]?.index === HELP;
  }

  /** Under a default command the next child is chosen at once, so that its flags may come first. */
  private enter(level: Level, isNamed: boolean, start: number): void {
    this.level = level;
    this.spellings = tableOf(level).spellings;
    if (isNamed) this.named = level;
    const fallback = defaultChildOf(level);
    if (!fallback || this.asksForHelp) return;
    const index = firstPositional(level, this.unread, start);
    const child = this.childAt(index);
    if (child) this.unread = this.unread.with(index, undefined);
    if (child ?? !this.isHelpAt(index)) this.enter(child ?? fallback, child !== undefined, start);
  }

  private giveUp(index: number): number {
    unknownCommand(this, index);
    this.lost = true;
    for (const word of this.argv.slice(index)) {
      if (word === "--") break;
      if (this.spellings.get(word)?.flag.index === HELP) this.values[HELP] = true;
    }
    return this.argv.length;
  }

  private readFlag(
    { flag, negated }: Spelling,
    index: number,
    attached: string | undefined,
  ): number {
    this.places[flag.index] = index;
    // A short cut for the usual case, one word with no dash. `readValues` would do the same.
    const next = flag.intake === ONE_WORD && attached === undefined && this.unread[index + 1];
    if (next && !mayBeFlag(next)) {
      this.setValue(flag, next, index + 1);
      return index + 1;
    }
    if (flag.intake.least > 0) return this.readValues(flag, index, attached);
    if (attached === undefined) this.setSwitch(flag, !negated, index);
    else if (negated) unexpectedValue(this, flag, index);
    else this.setValue(flag, attached, index);
    return index;
  }

  private readValues(flag: Flag, index: number, attached: string | undefined): number {
    const { least, effect, follows } = flag.intake;
    const list = effect === "replace" ? undefined : this.listOf(flag);
    const room = roomAfter(flag, attached, list ? list.length : 0);
    const last = lastValue(this.spellings, this.unread, index, flag, room);
    const given = last - index + (attached === undefined ? 0 : 1);
    const isBare = given === 0 && flag.bare !== undefined;
    if (last - index < room && last + 1 === this.argv.length && follows !== "none") {
      this.awaiting = { flag, isOptional: isBare || given >= least };
    }

    if (isBare) this.setBare(flag, index);
    else if (given < least) return missingValue(this, flag, index, last);
    else if (!list) this.setValue(flag, attached ?? this.argv[last], last);
    else this.readList(flag, list, index, attached, last);
    return last;
  }

  private readList(
    flag: Flag,
    list: unknown[],
    index: number,
    attached: string | undefined,
    last: number,
  ): void {
    if (attached !== undefined) this.addWord(flag, list, attached, index);
    for (let next = index + 1; next <= last; next++)
      this.addWord(flag, list, this.argv[next], next);
  }
}

import { valueOf } from "../../runtime/bind";
import { Report } from "../../runtime/issue";
import type { Flag } from "../define/flag";
import type { Level } from "../define/level";
import * as reports from "./scan-reports";
import type { Spelling } from "../define/spellings";
import { HELP } from "../define/standard-flags";
import { FIRST_TYPOGRAPHIC_DASH, retyped } from "./typographic-dash";
import { unknownFlag } from "./unknown-flag";

const DASH = 0x2d;

function mayBeFlag(word: string | undefined): word is string {
  if (typeof word !== "string" || word.length < 2) return false;
  const first = word.charCodeAt(0);
  return first === DASH || first >= FIRST_TYPOGRAPHIC_DASH;
}

/** One pass over argv. It converts the flags' values, and sets the positional words aside. */
export class Scan {
  readonly report = new Report();
  /** By flag index: the value, and where in argv the flag last stood. */
  readonly values: unknown[];
  readonly places: (number | undefined)[];
  /** The positional words, and where in argv each stands. */
  readonly words: unknown[] = [];
  readonly positions: number[] = [];
  /** Whether `--` was seen. */
  terminated = false;
  /** Whether an unknown command left the rest of argv unreadable. */
  lost = false;
  /** The flag whose value argv ends before. */
  awaiting: Flag | undefined = undefined;

  constructor(
    public level: Level,
    readonly argv: readonly string[],
  ) {
    this.values = new Array<unknown>(level.size);
    this.places = new Array<number | undefined>(level.size);
    for (let index = 0; index < argv.length; index++) index = this.#readWord(index);
  }

  /** Like the other readers, returns the index of the last word that it used. */
  #readWord(index: number): number {
    const word = this.argv[index];
    if (this.terminated || !mayBeFlag(word)) return this.#readPlain(index);
    const spelling = this.level.spellings.get(word);
    return spelling ? this.#readFlag(spelling, index, undefined) : this.#readDashed(word, index);
  }

  #readPlain(index: number): number {
    const word = this.argv[index];
    const { commands, args } = this.level;
    if (
      commands.size > 0 &&
      this.words.length === 0 &&
      !this.terminated &&
      typeof word === "string"
    ) {
      const command = commands.get(word);
      if (command) {
        this.level = command;
        return index;
      }
      if (args.max === 0) return word === "help" ? this.#askForHelp(index) : this.#giveUp(index);
    }
    this.words.push(word);
    this.positions.push(index);
    return index;
  }

  #askForHelp(index: number): number {
    this.values[HELP] = true;
    return index;
  }

  #giveUp(index: number): number {
    reports.unknownCommand(this, index);
    this.lost = true;
    for (const word of this.argv.slice(index)) {
      if (word === "--") break;
      if (this.level.spellings.get(word)?.flag.index === HELP) this.#askForHelp(index);
    }
    return this.argv.length;
  }

  #readDashed(word: string, index: number): number {
    if (word === "--") {
      this.terminated = true;
      return index;
    }
    if (retyped(word) !== undefined) return unknownFlag(this, index, word);
    if (!/^-(?!\.?\d)/.test(word)) return this.#readPlain(index);
    if (word.charCodeAt(1) !== DASH) return this.#readCluster(word, index);
    const equals = word.indexOf("=");
    const spelling = equals < 0 ? undefined : this.level.spellings.get(word.slice(0, equals));
    if (spelling) return this.#readFlag(spelling, index, word.slice(equals + 1));
    return unknownFlag(this, index, equals < 0 ? word : word.slice(0, equals));
  }

  /** `-abc`, `-p80`, `-p=80`: switches, up to the first flag that takes the rest as its value. */
  #readCluster(word: string, index: number): number {
    for (let position = 1; position < word.length; position++) {
      const spelling = this.level.spellings.get(`-${word.charAt(position)}`);
      if (!spelling) return unknownFlag(this, index, `-${word.charAt(position)}`);
      if (word[position + 1] === "=")
        return this.#readFlag(spelling, index, word.slice(position + 2));
      if (spelling.flag.words > 0)
        return this.#readFlag(spelling, index, word.slice(position + 1) || undefined);
      this.#readFlag(spelling, index, undefined);
    }
    return index;
  }

  #readFlag({ flag, negated }: Spelling, index: number, attached: string | undefined): number {
    this.places[flag.index] = index;
    if (flag.words === 0) {
      if (negated && attached !== undefined) reports.unexpectedValue(this, flag, index);
      else
        this.values[flag.index] = this.#convert(
          flag,
          attached ?? (negated ? "false" : "true"),
          index,
        );
      return index;
    }
    if (flag.slot.slice) return this.#readList(flag, index, attached);
    const last = attached === undefined ? index + 1 : index;
    if (last > index && !this.#hasValueAt(flag, index, last)) return index;
    this.values[flag.index] = this.#convert(flag, attached ?? this.argv[last], last);
    return last;
  }

  #readList(flag: Flag, index: number, attached: string | undefined): number {
    const earlier = this.values[flag.index];
    const list: unknown[] = flag.repeats && Array.isArray(earlier) ? earlier : [];
    let last = index;
    for (let taken = 0; taken < flag.words; taken++) {
      const inline = taken === 0 ? attached : undefined;
      if (inline === undefined && !this.#hasValueAt(flag, index, last + 1)) return last;
      const word = inline ?? this.argv[++last];
      const splits = flag.separator !== undefined && typeof word === "string";
      for (const text of splits ? word.split(flag.separator) : [word]) {
        list.push(this.#convert(flag, text, last));
      }
    }
    this.values[flag.index] = list;
    return last;
  }

  /** Reports a missing value if argv ends at `position`, or has `--` or a declared flag there. */
  #hasValueAt(flag: Flag, index: number, position: number): boolean {
    const word = this.argv[position];
    if (position >= this.argv.length) this.awaiting = flag;
    else if (!mayBeFlag(word) || !this.#isDeclared(word)) return true;
    reports.missingValue(this, flag, index, position);
    return false;
  }

  #isDeclared(typed: string): boolean {
    const word = retyped(typed) ?? typed;
    const name = word.startsWith("--") ? word.split("=", 1).join("") : word.slice(0, 2);
    return word === "--" || this.level.spellings.has(name);
  }

  #convert(flag: Flag, text: string | undefined, index: number): unknown {
    try {
      return valueOf(flag.slot, text);
    } catch (cause) {
      reports.badValue(this, flag, text, index, cause);
      return undefined;
    }
  }
}

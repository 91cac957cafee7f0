import { valueOf } from "../../runtime/bind";
import { Report } from "../../runtime/issue";
import { asVerdict } from "../../runtime/value-issue";
import type { Flag } from "../define/flag";
import { BARE_TRUE, offText } from "../define/presets";
import { badValue } from "./flag-issues";

/** One element of a flag's value: for a keyed flag, `[key, value]`. Throws what the type throws. */
export function elementOf({ slot, options }: Flag, text: unknown): unknown {
  if (!options.keyed || typeof text !== "string") return valueOf(slot, text);
  const equals = text.indexOf("=");
  if (equals < 1) throw asVerdict(new Error("not of the form key=value"));
  return [text.slice(0, equals), valueOf(slot, text.slice(equals + 1))];
}

/** The record that a keyed flag's elements make. A later key replaces an earlier one. */
export function recordOf(elements: readonly unknown[]): unknown {
  return Object.fromEntries(
    elements.filter((entry): entry is [string, unknown] => Array.isArray(entry)),
  );
}

/** What argv has said about each flag so far. */
export class FlagValues {
  readonly report = new Report();
  /** By flag index: the value, and where in argv the flag last stood. */
  readonly values: unknown[];
  readonly places: (number | undefined)[];

  constructor(size: number) {
    this.values = new Array<unknown>(size);
    this.places = new Array<number | undefined>(size);
  }

  /** The list that a use of this flag adds to. */
  protected listOf(flag: Flag): unknown[] {
    const earlier = this.values[flag.index];
    return flag.intake.effect === "append" && Array.isArray(earlier) ? earlier : [];
  }

  protected setValue(flag: Flag, text: unknown, index: number): void {
    this.values[flag.index] = this.convert(flag, text, index);
  }

  protected addWord(flag: Flag, list: unknown[], word: unknown, index: number): void {
    const { separator } = flag.options;
    const texts =
      separator !== undefined && typeof word === "string" ? word.split(separator) : [word];
    for (const text of texts) list.push(this.convert(flag, text, index));
    this.values[flag.index] = list;
  }

  protected setSwitch(flag: Flag, isOn: boolean, index: number): void {
    if (!isOn) this.setValue(flag, offText(flag.intake), index);
    else if (flag.intake.effect !== "count") this.setValue(flag, "true", index);
    else this.setValue(flag, String(Number(this.values[flag.index] ?? 0) + 1), index);
  }

  /** In a list that grows, a bare use adds its elements, and `true` never replaces any. */
  protected setBare(flag: Flag, index: number): void {
    const list = this.listOf(flag);
    if (flag.bare === BARE_TRUE && list.length > 0) return;
    try {
      const value = flag.bare?.make();
      if (list.length > 0 && Array.isArray(value)) for (const element of value) list.push(element);
      else this.values[flag.index] = value;
    } catch (cause) {
      badValue(this.report, flag, flag.bare?.texts().join(" "), { source: "argv", index }, cause);
    }
  }

  private convert(flag: Flag, text: unknown, index: number): unknown {
    try {
      return elementOf(flag, text);
    } catch (cause) {
      badValue(this.report, flag, text, { source: "argv", index }, cause);
      return undefined;
    }
  }
}

import { textsOf } from "../runtime/arg-list";
import { ownValue } from "../runtime/elements";
import { ArgumentError } from "../runtime/errors";
import { Report } from "../runtime/issue";
import { parsableTexts, stringifyIssue, stringifyValues } from "../runtime/stringify";
import { sameValue } from "../types/same-value";
import type { Sources } from "./define/definition";
import type { Flag } from "./define/flag";
import { tableOf } from "./define/flag-table";
import { appliesTo } from "./define/groups";
import type { Level } from "./define/level";
import { BARE_TRUE, NULL } from "./define/presets";
import { levelAt } from "./define/tree";
import { resolve, type Line, type Origins } from "./read/resolve";
import { Scan } from "./read/scan";
import { withoutSecrets } from "./read/secrets";

/** The texts of a flag's value. `true` is the flag alone, and `null` its absence. */
type Written = readonly string[] | true | null;

const NO_WORDS = "no words give this value, such as an empty list or one that holds the separator";

/** The argv that parses back to `line` under `sources`. Throws an ArgumentError if there is none. */
export function stringifyLine(root: Level, line: Line, sources: Sources | undefined): string[] {
  const level = levelAt(root, line.command);
  const report = new Report();
  const fail = (flag: Flag, cause: unknown): void => {
    const reason = flag.options.secret
      ? new Error("the secret value has no text that gives it")
      : cause;
    report.add(() => ({ ...stringifyIssue(flag.long, reason), flag: flag.key }));
  };

  const texts = new Map<Flag, Written>();
  for (const flag of tableOf(level).flags) {
    const value = ownValue(line.flags, flag.key);
    try {
      if (value !== undefined) texts.set(flag, writtenOf(flag, value, parsableTexts));
    } catch (cause) {
      // A default needs no text, so its type needs no way back.
      if (!sameValue(value, defaultValue(flag))) fail(flag, cause);
    }
  }
  const positionals = stringifyValues(level.args, line.args);
  const rest = level.rest ? stringifyValues(level.rest, line.rest) : [];
  const attempt = (supplied: Origins): { scan: Scan; flags: Line["flags"]; origins: Origins } => {
    const flags = flagsToWrite(level, texts, supplied).flatMap((flag) =>
      wordsFor(level, flag, texts.get(flag) ?? null),
    );
    const scan = new Scan(root, arrange(level, flags, positionals, rest));
    const origins: Origins = new Map();
    return { scan, flags: resolve(scan, sources, origins).flags, origins };
  };
  // The first reading shows which of the defaults another source would replace.
  const first = attempt(new Map());
  const isSupplied = [...first.origins.values()].some(isOutside);
  const { scan, flags } = isSupplied ? attempt(first.origins) : first;

  if (scan.level !== level || !sameValue(scan.words, positionals)) {
    const cause = new RangeError("a word would be read as a flag or a command");
    report.add(() => stringifyIssue("the arguments", cause));
  }
  for (const [flag, expected] of scan.report.failed || report.failed ? [] : texts) {
    if (!readsAs(flag, flags[flag.key], expected)) fail(flag, new RangeError(NO_WORDS));
  }
  if (report.failed) throw new ArgumentError(report.issues);
  if (scan.report.failed)
    throw new ArgumentError(withoutSecrets(root, scan.argv, scan.report.issues), scan.argv);
  return [...scan.argv];
}

function isOutside(source: string | undefined): boolean {
  return source === "env" || source === "config";
}

function defaultValue({ fallback }: Flag): unknown {
  try {
    return fallback?.make();
  } catch {
    // A volatile type may refuse its own default.
    return undefined;
  }
}

function writtenOf(flag: Flag, value: unknown, write: typeof textsOf): Written {
  if (value === true && flag.bare === BARE_TRUE) return true;
  if (value === null && flag.fallback === NULL) return null;
  if (!flag.options.keyed) return write(flag.slot, value);
  if (typeof value !== "object" || value === null) throw new TypeError("expected a record");
  return Object.entries(value).map(([key, member]) => {
    if (key === "" || key.includes("=")) throw new RangeError('a key is not empty, and has no "="');
    return `${key}=${write(flag.slot, member).join("")}`;
  });
}

function readsAs(flag: Flag, value: unknown, expected: Written | undefined): boolean {
  return value !== undefined && sameValue(writtenOf(flag, value, textsOf), expected);
}

/** A default is left out, unless another source could replace it or its group needs it. */
function flagsToWrite(level: Level, texts: ReadonlyMap<Flag, Written>, supplied: Origins): Flag[] {
  const { groups } = tableOf(level);
  const flags = [...texts.keys()];
  const isNeeded = (flag: Flag): boolean =>
    !readsAs(flag, defaultValue(flag), texts.get(flag)) ||
    isOutside(supplied.get(flag.key)) ||
    (flag.env !== undefined && !groups.some(({ keys }) => keys.includes(flag.key)));
  const needed = new Set(flags.filter(isNeeded).map(({ key }) => key));
  // A Set's iterator also visits the keys that the loop adds.
  for (const key of needed) {
    const partners = groups.filter((group) => group.rule !== "exclusive" && appliesTo(group, key));
    for (const partner of partners.flatMap(({ keys }) => keys)) needed.add(partner);
  }
  return flags.filter(({ key }) => needed.has(key));
}

function wordsFor(level: Level, flag: Flag, written: Written): string[] {
  const { spellings } = tableOf(level);
  const name = flag.names.find((each) => spellings.get(each)?.flag === flag) ?? flag.long;
  const { least, follows, effect } = flag.intake;
  if (written === null) return [];
  if (written === true || (least === 0 && written[0] === "true")) return [name];
  // After one letter, a flag that takes any word would keep the "=".
  const attach = (text: string): string[] =>
    follows === "any" && name.length === 2 ? [name, text] : [`${name}=${text}`];
  if (effect === "append") return written.flatMap(attach);
  const { separator } = flag.options;
  const [first = "", ...others] = separator === undefined ? written : [written.join(separator)];
  return [...attach(first), ...others];
}

function arrange(level: Level, flags: string[], positionals: string[], rest: string[]): string[] {
  const path = level.path.split(" ").filter(Boolean);
  if (level.rest)
    return [...path, ...positionals, ...flags, ...(rest.length > 0 ? ["--"] : []), ...rest];
  const endsBare = tableOf(level).spellings.get(flags.at(-1) ?? "")?.flag.bare !== undefined;
  const ambiguous =
    endsBare || level.commands.size > 0 || positionals.some((word) => /^[^\w./]/.test(word));
  return [
    ...path,
    ...flags,
    ...(ambiguous && positionals.length > 0 ? ["--"] : []),
    ...positionals,
  ];
}

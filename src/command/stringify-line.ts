import { textsOf } from "../runtime/arg-list";
import { ownValue } from "../runtime/elements";
import { ArgumentError } from "../runtime/errors";
import { Report } from "../runtime/issue";
import { parsableTexts, stringifyIssue, stringifyValues } from "../runtime/stringify";
import { sameValue } from "../types/same-value";
import type { Sources } from "./define/definition";
import type { Flag } from "./define/flag";
import { levelAt, type Level } from "./define/level";
import { resolve, type Line } from "./read/resolve";
import { Scan } from "./read/scan";
import { lookUp } from "./read/sources";

type Texts = ReadonlyMap<Flag, readonly string[]>;

/** The argv that parses back to `line` under `sources`. Throws an ArgumentError if there is none. */
export function stringifyLine(root: Level, line: Line, sources: Sources | undefined): string[] {
  const level = levelAt(root, line.command);
  const report = new Report();
  const fail = (flag: Flag, cause: unknown): void => {
    report.add(() => ({ ...stringifyIssue(flag.long, cause), flag: flag.key }));
  };

  const texts = new Map<Flag, string[]>();
  for (const flag of level.flags) {
    const value = ownValue(line.flags, flag.key);
    try {
      if (value !== undefined) texts.set(flag, parsableTexts(flag.slot, value));
    } catch (cause) {
      // A default needs no text, so its type needs no way back.
      if (!sameValue(value, flag.makeDefault?.())) fail(flag, cause);
    }
  }
  const positionals = stringifyValues(level.args, line.args);
  const ambiguous = level.commands.size > 0 || positionals.some((word) => /^[^\w./]/.test(word));
  const argv = [
    ...level.path.split(" ").filter(Boolean),
    ...flagsToWrite(level, texts, sources).flatMap((flag) => wordsFor(flag, texts.get(flag) ?? [])),
    ...(ambiguous && positionals.length > 0 ? ["--"] : []),
    ...positionals,
  ];

  const scan = new Scan(root, argv);
  const reread = resolve(scan, sources).flags;
  for (const [flag, expected] of scan.report.failed ? [] : texts) {
    if (!readsAs(flag, reread[flag.key], expected)) {
      fail(
        flag,
        new RangeError(
          "no words give this value, such as an empty list or one that holds the separator",
        ),
      );
    }
  }
  if (report.failed) throw new ArgumentError(report.issues);
  if (scan.report.failed) throw new ArgumentError(scan.report.issues, argv);
  return argv;
}

function readsAs({ slot }: Flag, value: unknown, texts: readonly string[]): boolean {
  return value !== undefined && sameValue(textsOf(slot, value), texts);
}

/** A default is left out, unless another source could replace it or its group needs it. */
function flagsToWrite({ groups }: Level, texts: Texts, sources: Sources | undefined): Flag[] {
  const groupsOf = (flag: Flag): typeof groups =>
    groups.filter(({ keys }) => keys.includes(flag.key));
  const flags = [...texts.keys()];
  const needed = flags.filter(
    (flag) =>
      !readsAs(flag, flag.makeDefault?.(), texts.get(flag) ?? []) ||
      lookUp(flag, sources) !== undefined ||
      (flag.env !== undefined && groupsOf(flag).length === 0),
  );
  const partners = needed
    .flatMap(groupsOf)
    .flatMap(({ rule, keys }) => (rule === "together" ? keys : []));
  return flags.filter((flag) => needed.includes(flag) || partners.includes(flag.key));
}

function wordsFor({ long, words, repeats, separator }: Flag, texts: readonly string[]): string[] {
  if (words === 0 && texts[0] === "true") return [long];
  if (repeats) return texts.map((text) => `${long}=${text}`);
  const [first = "", ...rest] = separator === undefined ? texts : [texts.join(separator)];
  return [`${long}=${first}`, ...rest];
}

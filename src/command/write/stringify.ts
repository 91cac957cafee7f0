import { ownValue } from "../../runtime/elements";
import { ArgumentError } from "../../runtime/errors";
import { MAX_ISSUES, type ArgumentIssue } from "../../runtime/issue";
import { parsableTexts, stringifyIssue, stringifyValues } from "../../runtime/stringify";
import { sameValue } from "../../types/same-value";
import type { Sources } from "../define/definition";
import type { Flag } from "../define/flag";
import { tableOf } from "../define/flag-table";
import type { Level } from "../define/level";
import { levelAt } from "../define/tree";
import { report } from "../report/report";
import { foldArgv, type Reading } from "../resolve/fold";
import { resolve, type Line } from "../resolve/resolve";
import { scanLine } from "../scan/scan";
import { isPreset, isSame, useTexts } from "./texts";
import { arrange } from "./arrange";
import { recordedIn } from "./recorded";
import { mergedWays, piecesFor, type Way } from "./ways";

/** For each flag, 0 to leave it out, or else the number of its way. */
type Choice = readonly number[];

interface Attempt {
  readonly reading: Reading;
  /** Whether the command and the positional words read back. */
  readonly isInPlace: boolean;
  readonly misread: readonly Flag[];
}

const MAX_ATTEMPTS = 1000;

/**
 * The argv that parses back to `line` under `sources`. It knows no rule of groups or sources: it
 * writes what differs from the defaults, and changes that until the reader gives `line` back.
 */
export function stringifyLine(root: Level, line: Line, sources: Sources | undefined): string[] {
  const level = levelAt(root, line.command);
  const { flags, groups } = tableOf(level);
  const positionals = stringifyValues(level.args, line.args);
  const rest = level.rest ? stringifyValues(level.rest, line.rest) : [];
  const wanted = (flag: Flag): unknown => ownValue(line.flags, flag.key);
  const recorded = recordedIn(level, (level.hasUses && line.uses) || [], positionals);
  const ways = flags.map((flag): Way[] => [
    ...(recorded.ways.get(flag) ?? []),
    ...piecesFor(level, flag, wanted(flag)).map((piece) => [piece]),
  ]);
  const words = [...recorded.between.flatMap((piece) => piece.words), ...recorded.trailing];

  const attempt = (choice: Choice): Attempt => {
    const pieces = choice.flatMap((way, order) => ways[order]?.[way - 1] ?? []);
    const scan = scanLine(
      root,
      arrange(level, [...recorded.between, ...pieces], recorded.trailing, rest),
    );
    const reading = foldArgv(scan);
    const values = resolve(reading, sources).flags;
    const misread = flags.filter((flag) =>
      wanted(flag) === undefined
        ? reading.settings[flag.index]
        : !isSame(flag, values[flag.key], wanted(flag)),
    );
    return {
      reading,
      isInPlace: scan.level === level && sameValue(scan.words, words),
      misread,
    };
  };

  // A default is left out, unless a variable or a config could replace it. `uses` says what to write.
  const isDue = (flag: Flag): boolean =>
    !isPreset(flag, flag.fallback, wanted(flag)) ||
    (flag.env !== undefined && !groups.has(flag.key));
  const least = flags.map((flag) => +(level.hasUses ? recorded.ways.has(flag) : isDue(flag)));
  if (flags.some(({ options }) => options.merge)) {
    const { reading } = attempt(
      flags.map(({ options }, order) => (options.merge ? 0 : (least[order] ?? 0))),
    );
    flags.forEach(
      (flag, order) =>
        flag.options.merge &&
        ways[order]?.push(
          ...mergedWays(level, flag, wanted(flag), reading.settings[flag.index]?.value),
        ),
    );
  }
  let best = attempt(least);
  const start = flags.map(({ index }, order) =>
    best.reading.settings[index]?.rank && !level.hasUses ? 1 : (least[order] ?? 0),
  );
  const queue: Choice[] = [start];
  const seen = new Set<string>();
  for (let choice = queue.shift(); choice && seen.size < MAX_ATTEMPTS; choice = queue.shift()) {
    if (seen.has(choice.join())) continue;
    seen.add(choice.join());
    const tried = sameValue(choice, least) && seen.size === 1 ? best : attempt(choice);
    if (distanceOf(tried) === 0) return [...tried.reading.scan.argv];
    if (seen.size === 1 || distanceOf(tried) < distanceOf(best)) best = tried;

    const blamed = new Set([
      ...tried.misread,
      ...tried.reading.faults.kept.flatMap((fault) => ("flag" in fault ? fault.flag : [])),
    ]);
    const changed = (isChanged: (flag: Flag) => boolean): Choice =>
      flags.map(
        (flag, order) =>
          ((choice[order] ?? 0) + +isChanged(flag)) % ((ways[order]?.length ?? 0) + 1),
      );
    // Another reading of the recorded uses comes before any word that they do not have.
    const varied = flags.filter(
      (flag, order) =>
        blamed.has(flag) && (choice[order] ?? 0) < (recorded.ways.get(flag)?.length ?? 0),
    );
    queue.unshift(
      changed((flag) => (varied.length > 0 ? varied.includes(flag) : blamed.has(flag))),
    );
    const suspects = flags.filter(
      (flag) => blamed.has(flag) || groups.has(flag.key) || !tried.isInPlace,
    );
    for (const suspect of queue.length < MAX_ATTEMPTS ? suspects : [])
      queue.push(changed((flag) => flag === suspect));
  }
  throw refusal(best, wanted);
}

function distanceOf({ reading, isInPlace, misread }: Attempt): number {
  return reading.faults.count + misread.length + +!isInPlace;
}

function refusal(
  { reading, isInPlace, misread }: Attempt,
  wanted: (flag: Flag) => unknown,
): ArgumentError {
  const issues = misread.slice(0, MAX_ISSUES).flatMap((flag): ArgumentIssue[] => {
    let cause: unknown = new RangeError(
      "no words give this value, such as a list with the separator in an element",
    );
    try {
      if (wanted(flag) !== undefined) useTexts(flag, wanted(flag), parsableTexts);
      if (reading.faults.count > 0 || !isInPlace) return [];
    } catch (thrown) {
      cause = flag.options.secret
        ? new Error("the secret value has no text that gives it")
        : thrown;
    }
    return [{ ...stringifyIssue(flag.long, cause), flag: flag.key }];
  });
  if (!isInPlace)
    issues.push(
      stringifyIssue(
        "the arguments",
        new RangeError("a word would be read as a flag or a command"),
      ),
    );
  return issues.length > 0
    ? new ArgumentError(issues)
    : new ArgumentError(report(reading), reading.scan.argv);
}

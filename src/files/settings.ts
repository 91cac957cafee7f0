import { didYouMean } from "../command/define/advice";
import type { Flag } from "../command/define/flag";
import type { Level } from "../command/define/level";
import { kebabCase } from "../command/define/names";
import { flagsAt } from "../command/define/scope";
import { declaredIn, lineageOf, rootOf, subtreeOf, visibleCommands } from "../command/define/tree";
import type { ArgumentIssue } from "../runtime/issue";
import { foldName, nearest } from "../text/nearest";
import { show } from "../text/visible-text";
import type { Entry, Node, Table } from "./document";

export interface OpenFile {
  readonly path: string;
  /** `file:line:column`. */
  locate(at: number): string;
  /** A function as the reason is called only if the report has room. */
  fault(code: ArgumentIssue["code"], at: number, reason: string | (() => string)): void;
}

/**
 * What a file says for each flag of the command `target`. The keys of every table are checked,
 * also of those for other commands.
 */
export function settingsIn(
  top: Table,
  file: OpenFile,
  target: Level,
  ownFlag: string | undefined,
): Map<Flag, Node> {
  const lineage = lineageOf(target);
  const byKey = new Map<string, Node>();

  const visit = (table: Table, level: Level): void => {
    const flags = declaredIn([...lineageOf(level), ...subtreeOf(level)]).filter(
      ({ sets }) => !sets,
    );
    const flagNamed = finder(
      flags.flatMap((flag) => spellingsOf(flag).map((name) => [name, flag] as const)),
    );
    const commandNamed = finder([...level.commands]);
    const seen = new Map<unknown, Entry>();
    const below: [Table, Level][] = [];
    for (const entry of table.entries) {
      const { key, at, value } = entry;
      const [flag, child] = [flagNamed(key), commandNamed(key)];
      const isSection = child && !(flag && (value.kind !== "table" || flag.options.keyed));
      const meaning = isSection ? child : (flag?.key ?? key);
      const earlier = seen.get(meaning);
      seen.set(meaning, earlier ?? entry);

      if (earlier) {
        file.fault(
          "invalid-config",
          at,
          `the key ${show(key)} is repeated; it first stands at ${file.locate(earlier.at)}`,
        );
      } else if (isSection) {
        if (value.kind === "table") below.push([value, child]);
        else if (value.kind !== "null")
          file.fault(
            "invalid-config",
            at,
            `${show(key)} is a command, so it holds a table of its flags`,
          );
      } else if (!flag) {
        if (key !== "$schema")
          file.fault("unknown-config-key", at, () => unknownKey(key, level, flags));
      } else if (flag.key === ownFlag) {
        file.fault(
          "invalid-config",
          at,
          `${flag.long} chooses the config file, so a config file cannot set it`,
        );
      } else if (lineage.includes(level)) {
        byKey.set(flag.key, value);
      }
    }
    for (const [section, child] of below) visit(section, child);
  };
  visit(top, rootOf(target));

  const flags = new Map(flagsAt(target).map((flag) => [flag.key, flag]));
  const settings = new Map<Flag, Node>();
  for (const [key, node] of byKey) {
    const flag = flags.get(key);
    if (flag) settings.set(flag, node);
  }
  return settings;
}

function spellingsOf({ key, names }: Flag): string[] {
  return [key, ...names.filter((name) => name.length > 2).map((name) => name.replace(/^-+/, ""))];
}

/** Finds a name as it is written, or else in any case and with any dashes and underscores. */
function finder<Meaning>(
  entries: readonly (readonly [string, Meaning])[],
): (name: string) => Meaning | undefined {
  // Reversed, so that the first entry of a name is the one that a Map keeps.
  const exact = new Map(entries.toReversed());
  const folded = new Map(entries.toReversed().map(([name, meaning]) => [foldName(name), meaning]));
  return (name) => exact.get(name) ?? folded.get(foldName(name));
}

function unknownKey(key: string, level: Level, flags: readonly Flag[]): string {
  const inStyle = (name: string): string =>
    key.includes("_")
      ? kebabCase(name).replaceAll("-", "_")
      : key.includes("-")
        ? kebabCase(name)
        : name;
  const names = flags.flatMap((flag) => (flag.options.hidden ? [] : inStyle(flag.key)));
  const candidates = [...names, ...visibleCommands(level)];
  const where = level.parent ? ` for the command ${show(level.path)}` : "";
  const negated = key.replace(/^no[-_]?/i, "");
  const meant = negated === key ? undefined : nearest(negated, names);
  const advice =
    didYouMean(key, candidates) || (meant ? `; to turn it off, set ${show(meant)} to false` : "");
  return `unknown key ${show(key)}${where}${advice}`;
}

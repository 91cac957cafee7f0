import { withoutTerminalCodes } from "../../text/display-width";
import { escapeInvisible } from "../../text/visible-text";
import { summaryOf } from "../help/description";
import type { CompletionRequest } from "./callback";
import type { Candidate } from "./offers";
import { pathsStarting } from "./paths";
import { splitLine, type SplitLine } from "./split-line";

/** A path may follow `kept` in the unfinished word. */
interface PathOffer {
  readonly kept: string;
  readonly onlyFolders: boolean;
}

/** The text that a script reads. */
export function answerFor(
  request: CompletionRequest,
  { words, openQuote }: SplitLine,
  offered: readonly Candidate[],
  paths: PathOffer | undefined,
): string {
  const { shell, version, line, replaced } = request;
  const current = words.at(-1) ?? "";
  const fitting = offered.filter(({ word }) => word.startsWith(current));
  const keptByBash = splitLine(line.slice(0, line.length - replaced.length)).words.at(-1) ?? "";

  // A shell finds a path only in a whole word or after `--name=`, and cuts it at any `=` or `:`.
  // Beside paths, bash would also take a candidate for the folder of that name.
  const isLeftToShell =
    paths !== undefined &&
    /^(?:--[^=]*=)?$/.test(paths.kept) &&
    !/[=:]/.test(current.slice(paths.kept.length)) &&
    (shell === "bash"
      ? keptByBash === paths.kept && fitting.length === 0
      : version > 1 || fitting.length === 0);
  const found = paths && !isLeftToShell ? pathCandidates(paths, current, fitting, shell) : [];
  const kind = !isLeftToShell ? "words" : paths.onlyFolders && version > 1 ? "dirs" : "files";

  const answers = [...fitting, ...found].flatMap(({ word, help }) => {
    const summary = escapeInvisible(withoutTerminalCodes(summaryOf(help)));
    if (escapeInvisible(word) !== word) return [];
    if (shell === "bash") return quoteForBash(word.slice(keptByBash.length), openQuote);
    if (shell === "zsh") return word.replace(/[\\:]/g, "\\$&") + (summary && `:${summary}`);
    return `${word}\t${summary}`;
  });
  return [kind, ...new Set(answers)].join("\n");
}

function pathCandidates(
  { kept, onlyFolders }: PathOffer,
  current: string,
  others: readonly Candidate[],
  shell: string,
): Candidate[] {
  const taken = new Set(others.map(({ word }) => `${word}/`));
  const paths = pathsStarting(current.slice(kept.length), onlyFolders).filter(
    (path) => !taken.has(kept + path),
  );
  // bash and zsh put a space after a lone candidate, which would end the path at its folder.
  const [lone = ""] = paths.length + others.length === 1 && shell !== "fish" ? paths : [];
  const inside = lone.endsWith("/") ? pathsStarting(lone, onlyFolders) : undefined;
  const all = inside ? [lone, ...(inside.length > 0 ? inside : [`${lone}.`])] : paths;
  return all.map((path) => ({ word: kept + path, help: "" }));
}

function quoteForBash(text: string, openQuote: string): string {
  if (openQuote === "'") return text.replaceAll("'", "'\\''");
  // A `~` in front is the one that was typed, and must still be expanded.
  return text.replace(openQuote ? /["$`\\]/g : /(?!^~\/)[^\w./:=,+@%\x80-\uffff-]/g, "\\$&");
}

import { withoutTerminalCodes } from "../../text/display-width";
import { escapeInvisible } from "../../text/visible-text";
import { firstLine } from "../help/description";
import type { Candidate, PathSource } from "./candidate-sources";
import { listPaths } from "./paths";
import type { ShellAdapter, TabPress } from "./shells/adapter";

/**
 * Returns the text that a completion script reads, in the format that protocol.ts describes. Only
 * the candidates that start with the current argument are included.
 */
export function formatAnswer(
  shell: ShellAdapter,
  tab: TabPress,
  candidates: readonly Candidate[],
  paths: PathSource | undefined,
): string {
  const { current } = tab.line;
  let matches = candidates.filter(({ text }) => text.startsWith(current));
  let answerKind = "words";
  if (paths && shell.canCompletePaths(paths, matches.length > 0, tab)) {
    answerKind = paths.onlyFolders && tab.version > 1 ? "dirs" : "files";
  } else if (paths) {
    matches = matches.concat(pathCandidates(shell, paths, current, matches));
  }

  const lines = matches
    // A line break or a tab in a candidate would break the format, and an escape code the terminal.
    .filter(({ text }) => escapeInvisible(text) === text)
    .flatMap(({ text, help }) => {
      const summary = escapeInvisible(withoutTerminalCodes(firstLine(help)));
      return shell.formatCandidate(text, summary, tab) ?? [];
    });
  return [answerKind, ...new Set(lines)].join("\n");
}

/** Lists matching paths, except a folder that has the same name as one of the `others`. */
function pathCandidates(
  shell: ShellAdapter,
  { prefix, onlyFolders }: PathSource,
  current: string,
  others: readonly Candidate[],
): Candidate[] {
  const taken = new Set(others.map(({ text }) => `${text}/`));
  const paths = listPaths(current.slice(prefix.length), onlyFolders).filter(
    (path) => !taken.has(prefix + path),
  );
  const [first] = paths;
  if (shell.addsSpaceAfterFolder && first?.endsWith("/") && paths.length + others.length === 1) {
    // The space would end the path at this folder. With a second candidate inside the folder, the
    // shell inserts only what the two have in common, and the user can go on typing.
    const inside = listPaths(first, onlyFolders);
    return [first, ...(inside.length > 0 ? inside : [`${first}.`])].map(toCandidate);
  }
  return paths.map(toCandidate);

  function toCandidate(path: string): Candidate {
    return { text: prefix + path, help: "" };
  }
}

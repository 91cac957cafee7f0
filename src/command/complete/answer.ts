// On each Tab, the shell's completion script runs the program and reads an answer from its output.
// This file writes that answer. The first line is a keyword: `files` or `dirs` asks the shell to
// offer paths by itself, and `words` asks it not to. Each further line is one candidate, which is a
// possible completion such as `--force`.

import { withoutTerminalCodes } from "../../text/display-width";
import { escapeInvisible } from "../../text/visible-text";
import { firstLine } from "../help/description";
import type { CompletionCandidate, PathSource } from "./candidate-sources";
import { listPaths } from "./paths";
import type { ShellAdapter, TabPress } from "./shells/adapter";

/**
 * Returns the answer to one Tab press. Only the candidates that start with the argument under the
 * cursor are included. `paths` is given if that argument may also be a file or a folder.
 */
export function formatAnswer(
  shell: ShellAdapter,
  tab: TabPress,
  candidates: readonly CompletionCandidate[],
  paths: PathSource | undefined,
): string {
  const { current } = tab.line;
  let matches = candidates.filter(({ text }) => text.startsWith(current));
  let answerKind = "words";
  if (paths && shell.canCompletePaths(paths, matches.length > 0, tab)) {
    // `tab.version` is the version of the protocol between the shell's script and the program.
    // Users may still have a script for version 1, which does not understand "dirs".
    answerKind = paths.onlyFolders && tab.version > 1 ? "dirs" : "files";
  } else if (paths) {
    matches = matches.concat(pathCandidates(shell, paths, current, matches));
  }

  const lines = matches
    // Drop candidates with control characters. A line break or a tab would corrupt the lines of the
    // answer, and an escape code would act on the terminal.
    .filter(({ text }) => escapeInvisible(text) === text)
    .flatMap(({ text, help }) => {
      const summary = escapeInvisible(withoutTerminalCodes(firstLine(help)));
      return shell.formatCandidate(text, summary, tab) ?? [];
    });
  return [answerKind, ...new Set(lines)].join("\n");
}

/**
 * Lists the matching paths, for cases where the shell cannot do so by itself. `others` are the
 * matching candidates that are not paths. A folder is left out if one of them has the same name, as
 * with a subcommand `build` and a folder `build/`.
 */
function pathCandidates(
  shell: ShellAdapter,
  { prefix, onlyFolders }: PathSource,
  current: string,
  others: readonly CompletionCandidate[],
): CompletionCandidate[] {
  const taken = new Set(others.map(({ text }) => `${text}/`));
  const paths = listPaths(current.slice(prefix.length), onlyFolders).filter(
    (path) => !taken.has(prefix + path),
  );
  const [first] = paths;
  if (shell.addsSpaceAfterFolder && first?.endsWith("/") && paths.length + others.length === 1) {
    // The only match is a folder, so the shell would insert `src/` and a space, and the user could
    // not go on typing the path. Adding the folder's entries prevents that: with several
    // candidates, the shell inserts only their common prefix, `src/`. If the folder has no entries
    // to list, `src/.` serves as the second candidate.
    const inside = listPaths(first, onlyFolders);
    return [first, ...(inside.length > 0 ? inside : [`${first}.`])].map(toCandidate);
  }
  return paths.map(toCandidate);

  function toCandidate(path: string): CompletionCandidate {
    return { text: prefix + path, help: "" };
  }
}

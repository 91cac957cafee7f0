// On each Tab, the fish script in this file runs the program with `--complete-line` and the command
// line typed so far. The program prints the possible completions, called candidates, and the script
// hands them to fish. ../protocol.ts describes that exchange.

import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../request";
import type { ShellAdapter } from "./adapter";
import { isPlainPath, LAUNCHERS, splitUnixLine } from "./unix";

/**
 * Tab completion for fish. fish reads each candidate as its text, a tab and a description, and
 * quotes the text itself.
 */
export const fish: ShellAdapter = {
  script,
  split: splitUnixLine,
  // Returns true if fish should list the matching files itself, and false if argform has to list
  // them. Two things must hold for true:
  //
  // - fish can tell where the path starts in the argument, which `isPlainPath` tests.
  // - The script can show fish's files together with any other candidates, such as subcommands. A
  //   script that the user saved from an older release has `version` 1, and cannot show both.
  canCompletePaths: (paths, hasOtherCandidates, { line, version }) =>
    isPlainPath(paths, line) && (version > 1 || !hasOtherCandidates),
  addsSpaceAfterFolder: false,
  formatCandidate: (text, summary) => `${text}\t${summary}`,
};

/**
 * Returns the completion script. On Tab, the script runs the program, and passes the typed command
 * line as one quoted argument, so a `(command)` in that line is never evaluated.
 *
 * The name that the user typed for the program may be a fish function that wraps it, such as an
 * alias. The script calls that function only if the program is not on the PATH.
 */
function script(name: string, functionName: string): string {
  const quotedName = `'${name.replace(/['\\]/g, "\\$&")}'`;
  return `# Runs the program, which prints the completions for the line typed so far.
function ${functionName}_ask
  # Find the program. Skip assignments such as A=1, commands such as sudo, and their flags.
  set -l tokens (commandline -opc)
  set -l program (string match -rv -- '^(\\w+=|-|(${LAUNCHERS})$)' $tokens) $tokens
  set program (string replace -r -- '^~' $HOME $program[1])
  if set -l parts (string match -r -- '^[{]?[$](\\w+)[}]?(/.*)' $program)
    # Expand a path such as $HOME/bin/program without eval.
    set -l variable $parts[2]
    set program "$$variable$parts[3]"
  else if not string match -q -- '*/*' $program; and command -q -- ${quotedName}
    set program (command -s -- ${quotedName})
  end
  type -q -- $program; or return
  set -l line (commandline -cp | string collect)
  set -lx ${COMPLETING_VARIABLE} 1
  $program ${COMPLETE_LINE_FLAG} fish/2 "$line" : </dev/null 2>/dev/null
end

# Handles Tab. The program prints a keyword, and then one completion on each line.
# The keyword "files" or "dirs" asks fish to offer paths too, and "words" asks it not to.
function ${functionName}
  set -l answer (${functionName}_ask)
  string join \\n -- $answer[2..]
  # To list paths, ask fish to complete the current token for a command with an empty name.
  # No completions are defined for that command, so fish falls back to paths.
  switch "$answer[1]"
    case files
      complete -C "'' "(commandline -ct)
    case dirs
      complete -C "'' "(commandline -ct) | string match -r -- '.*/$'
  end
end

complete -f -a '(${functionName})' -c ${quotedName}`;
}

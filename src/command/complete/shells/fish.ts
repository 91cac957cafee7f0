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
  // Users may still have the script of an older release (version 1), which shows either files or
  // the program's candidates, and never both.
  canCompletePaths: (paths, hasOtherCandidates, { line, version }) =>
    isPlainPath(paths, line) && (version > 1 || !hasOtherCandidates),
  addsSpaceAfterFolder: false,
  formatCandidate: (text, summary) => `${text}\t${summary}`,
};

/**
 * Returns the completion script. The script passes the typed command line to the program as one
 * quoted argument, so nothing on that line is ever run. If the user typed a shell function, the
 * script runs it only when the program is not on the PATH, since there is then no other way to
 * reach the program.
 */
function script(name: string, functionName: string): string {
  const quotedName = `'${name.replace(/['\\]/g, "\\$&")}'`;
  return `# Prints the program's answer.
function ${functionName}_ask
  # The program is the first token that is not an assignment, a launcher or a launcher's flag.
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

# The answer is words, files or dirs, and then one candidate a line.
function ${functionName}
  set -l answer (${functionName}_ask)
  string join \\n -- $answer[2..]
  # fish completes an argument of an empty command with paths.
  switch "$answer[1]"
    case files
      complete -C "'' "(commandline -ct)
    case dirs
      complete -C "'' "(commandline -ct) | string match -r -- '.*/$'
  end
end

complete -f -a '(${functionName})' -c ${quotedName}`;
}

import { COMPLETE_LINE_FLAG } from "../callback";
import type { ShellAdapter } from "./adapter";
import { isPlainPath, LAUNCHERS, splitUnixLine } from "./unix";

/** fish takes each candidate as text, a tab and a description, and quotes the text itself. */
export const fish: ShellAdapter = {
  script,
  split: splitUnixLine,
  // A script of version 1 shows either files or candidates, and never both.
  canCompletePaths: (paths, hasOtherCandidates, { line, version }) =>
    isPlainPath(paths, line) && (version > 1 || !hasOtherCandidates),
  addsSpaceAfterFolder: false,
  formatCandidate: (text, summary) => `${text}\t${summary}`,
};

function script(name: string, functionName: string): string {
  const quoted = `'${name.replace(/['\\]/g, "\\$&")}'`;
  return `function ${functionName}
  set -l words (commandline -opc)
  set -l program (string match -rv -- '^(\\w+=|-|(${LAUNCHERS})$)' $words) $words
  set program (string replace -r -- '^~' $HOME $program[1])
  if set -l parts (string match -r -- '^[{]?[$](\\w+)[}]?(/.*)' $program)
    set -l variable $parts[2]
    set program "$$variable$parts[3]"
  else if not string match -q -- '*/*' $program; and command -q -- ${quoted}
    set program (command -s -- ${quoted})
  end
  type -q -- $program; or return
  set -l line (commandline -cp | string collect)
  set -l answer ($program ${COMPLETE_LINE_FLAG} fish/2 "$line" : </dev/null 2>/dev/null)
  string join \\n -- $answer[2..]
  switch "$answer[1]"
    case files
      complete -C "'' "(commandline -ct)
    case dirs
      complete -C "'' "(commandline -ct) | string match -r -- '.*/$'
  end
end
complete -f -a '(${functionName})' -c ${quoted}`;
}

import { shellQuote } from "../../../text/shell-quote";
import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../request";
import type { ShellAdapter } from "./adapter";
import { isPlainPath, splitUnixLine, UNSAFE_IN_ALIAS } from "./unix";

/**
 * Tab completion for zsh. The script passes the candidates to zsh's `_describe`, which reads each
 * one as `text:description`, and quotes the text itself.
 */
export const zsh: ShellAdapter = {
  script,
  split: splitUnixLine,
  // Users may still have the script of an older release (version 1), which shows either files or
  // the program's candidates, and never both.
  canCompletePaths: (paths, hasOtherCandidates, { line, version }) =>
    isPlainPath(paths, line) && (version > 1 || !hasOtherCandidates),
  addsSpaceAfterFolder: true,
  formatCandidate: (text, summary) => text.replace(/[\\:]/g, "\\$&") + (summary && `:${summary}`),
};

/**
 * Returns the completion script. It works under `eval`, and also as a file `_NAME` in a folder of
 * `fpath`.
 *
 * The script passes the typed command line to the program as one quoted argument, so nothing on
 * that line is ever run. If the user typed an alias or a shell function, the script runs it only
 * when the program is not on the PATH, since there is then no other way to reach the program.
 */
function script(name: string, functionName: string): string {
  return `#compdef ${name.replace(/\s/g, "?")}

# Prints the answer of the program.
${functionName}_ask() {
  local name=${shellQuote(name)} program=\${(Q)words[1]} alias=\${aliases[$words[1]]-}
  local line="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  if [[ $program =~ '^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$' ]]; then
    # Expand a path that starts with a variable, without eval.
    program=\${(P)match[1]}$match[2]
  elif [[ $program != */* ]] && whence -p -- "$name" >/dev/null; then
    # Call the program itself. An alias only contributes its text to the command line.
    [[ -o completealiases && " $alias " == *[\\ /]"$name "* ]] && line=$alias\${line#$words[1]}
    program=$(whence -p -- "$name") alias=
  fi
  local -a request=(${COMPLETE_LINE_FLAG} zsh/2 "$line" :)
  local -x ${COMPLETING_VARIABLE}=1
  # Follow an alias only if it is one simple command.
  if [[ -n $alias && $alias != *[${UNSAFE_IN_ALIAS}]* ]]; then
    eval "$alias"' "\${request[@]}"'
  else
    "\${program/#\\~/$HOME}" "\${request[@]}"
  fi
}

# The answer is words, files or dirs, and then one candidate a line.
${functionName}() {
  local -a answer candidates
  local result=1
  answer=("\${(@f)$(${functionName}_ask </dev/null 2>/dev/null)}")
  candidates=("\${(@)answer[2,-1]}")
  (($#candidates)) && _describe value candidates && result=0
  [[ $answer[1] == (files|dirs) ]] || return result
  compset -P '-[^=]#='
  if [[ $answer[1] == dirs ]]; then _path_files -/; else _files; fi || return result
}

compdef ${functionName} ${shellQuote(name)}
# When loaded from fpath, this file runs on the first Tab and has to answer it.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${functionName} "$@"; fi`;
}

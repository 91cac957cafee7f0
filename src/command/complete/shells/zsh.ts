// On each Tab, the zsh script in this file runs the program with `--complete-line` and the command
// line typed so far. The program prints the possible completions, called candidates, and the script
// hands them to zsh. ../protocol.ts describes that exchange.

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
  // Returns true if zsh should list the matching files itself, and false if argform has to list
  // them. Two things must hold for true:
  //
  // - zsh can tell where the path starts in the argument, which `isPlainPath` tests.
  // - The script can show zsh's files together with any other candidates, such as subcommands. A
  //   script that the user saved from an older release has `version` 1, and cannot show both.
  canCompletePaths: (paths, hasOtherCandidates, { line, version }) =>
    isPlainPath(paths, line) && (version > 1 || !hasOtherCandidates),
  addsSpaceAfterFolder: true,
  formatCandidate: (text, summary) => text.replace(/[\\:]/g, "\\$&") + (summary && `:${summary}`),
};

/**
 * Returns the completion script. The user can load it with `eval`, or save it as a file `_NAME` in
 * one of the folders in `fpath`, where zsh looks for completion functions.
 *
 * The script passes the typed command line to the program as one quoted argument, so a `$(command)`
 * in that line is never evaluated.
 *
 * The name that the user typed for the program may be an alias or a shell function. The script runs
 * that alias or function only if the program is not on the PATH.
 */
function script(name: string, functionName: string): string {
  return `#compdef ${name.replace(/\s/g, "?")}

# Runs the program, which prints the completions for the line typed so far.
${functionName}_ask() {
  local name=${shellQuote(name)} program=\${(Q)words[1]} alias=\${aliases[$words[1]]-}
  local line="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  if [[ $program =~ '^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$' ]]; then
    # Expand a path that starts with a variable, without eval.
    program=\${(P)match[1]}$match[2]
  elif [[ $program != */* ]] && whence -p -- "$name" >/dev/null; then
    # The program is on the PATH, so run it directly, even if the user typed an alias.
    # Put the definition of such an alias into the line, since it may add arguments.
    # Without the option completealiases, zsh has already done that.
    [[ -o completealiases && " $alias " == *[\\ /]"$name "* ]] && line=$alias\${line#$words[1]}
    program=$(whence -p -- "$name") alias=
  fi
  local -a request=(${COMPLETE_LINE_FLAG} zsh/2 "$line" :)
  local -x ${COMPLETING_VARIABLE}=1
  # Run an alias only if it is one simple command, with no pipe, redirection or the like.
  if [[ -n $alias && $alias != *[${UNSAFE_IN_ALIAS}]* ]]; then
    eval "$alias"' "\${request[@]}"'
  else
    "\${program/#\\~/$HOME}" "\${request[@]}"
  fi
}

# Handles Tab. The program prints a keyword, and then one completion on each line.
# The keyword "files" or "dirs" asks zsh to offer paths too, and "words" asks it not to.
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
# When loaded from fpath, this file runs on the first Tab, so it has to handle that Tab too.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${functionName} "$@"; fi`;
}

import { shellQuote } from "../../../text/shell-quote";
import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../callback";
import type { ShellAdapter } from "./adapter";
import { isPlainPath, splitUnixLine, UNSAFE_IN_ALIAS } from "./unix";

/** zsh's `_describe` takes each candidate as `text:description`, and quotes the text itself. */
export const zsh: ShellAdapter = {
  script,
  split: splitUnixLine,
  // A script of version 1 shows either files or candidates, and never both.
  canCompletePaths: (paths, hasOtherCandidates, { line, version }) =>
    isPlainPath(paths, line) && (version > 1 || !hasOtherCandidates),
  addsSpaceAfterFolder: true,
  formatCandidate: (text, summary) => text.replace(/[\\:]/g, "\\$&") + (summary && `:${summary}`),
};

/** The script works under `eval`, and also as a file `_NAME` in a folder of `fpath`. */
function script(name: string, functionName: string): string {
  return `#compdef ${name.replace(/\s/g, "?")}
${functionName}() {
  local name=${shellQuote(name)} program=\${(Q)words[1]} line="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  local alias=\${aliases[$words[1]]-} found=1 MATCH MBEGIN MEND
  local -a answer candidates request match mbegin mend
  if [[ $program =~ '^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$' ]]; then
    program=\${(P)match[1]}$match[2]
  elif [[ $program != */* ]] && whence -p -- "$name" >/dev/null; then
    [[ -o completealiases && " $alias " == *[\\ /]"$name "* ]] && line=$alias\${line#$words[1]}
    program=$(whence -p -- "$name") alias=
  fi
  request=(${COMPLETE_LINE_FLAG} zsh/2 "$line" :)
  answer=("\${(@f)$(
    if [[ -n $alias && $alias != *[${UNSAFE_IN_ALIAS}]* ]]; then
      export ${COMPLETING_VARIABLE}=1
      eval "$alias"' "\${request[@]}"'
    else
      "\${program/#\\~/$HOME}" "\${request[@]}"
    fi </dev/null 2>/dev/null
  )}")
  candidates=("\${(@)answer[2,-1]}")
  (($#candidates)) && _describe value candidates && found=0
  [[ $answer[1] == (files|dirs) ]] || return found
  compset -P '-[^=]#='
  if [[ $answer[1] == dirs ]]; then _path_files -/; else _files; fi || return found
}
compdef ${functionName} ${shellQuote(name)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${functionName} "$@"; fi`;
}

import { shellQuote } from "../../text/shell-quote";
import type { Shell } from "../define/standard-flags";
import { CALLBACK, THROUGH_ALIAS } from "./callback";
import { LAUNCHERS } from "./split-line";

/** The typed line travels as one quoted word, so nothing on it is ever run. */
export function completionScript(shell: Shell, name: string): string {
  const handler = `_${name.replace(/\W/g, "_")}_complete`;
  if (shell === "bash") return bashScript(handler, name);
  if (shell === "zsh") return zshScript(handler, name);
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- for callers without types
  if (shell === "fish") return fishScript(handler, name);
  throw new TypeError("the shell is one of bash, zsh and fish");
}

/** An alias is followed only if it is one simple command, which cannot do more than call back. */
function bashScript(handler: string, name: string): string {
  return `${handler}() {
  local kind candidate program=\${1/#\\~/$HOME} alias=\${BASH_ALIASES[$1]-}
  local -a request=(${CALLBACK} bash/2 "\${COMP_LINE:0:COMP_POINT}" ":$2")
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <(
    if [[ -n $alias && $alias != *[\\;\\&\\|\\<\\>\\(\\\`$'\\n']* ]]; then
      export ${THROUGH_ALIAS}=1
      eval "$1"' "\${request[@]}"'
    else
      "$program" "\${request[@]}"
    fi 2>/dev/null
  )
  if [[ $kind == dirs ]]; then
    compopt +o default -o filenames -o plusdirs
  elif [[ $kind != files ]]; then
    compopt +o default
  elif ((\${#COMPREPLY[@]})); then
    compopt -o filenames
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done < <(compgen -f -- "$2")
  fi 2>/dev/null
  return 0
}
complete -o default -o bashdefault -F ${handler} -- ${shellQuote(name)}`;
}

/** It works under `eval`, and as a file `_name` in `fpath`. */
function zshScript(handler: string, name: string): string {
  return `#compdef ${name.replace(/\s/g, "?")}
${handler}() {
  local program=\${(Q)words[1]} line="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX" found=1
  local -a answer candidates
  answer=("\${(@f)$("\${program/#\\~/$HOME}" ${CALLBACK} zsh/2 "$line" : 2>/dev/null)}")
  candidates=("\${(@)answer[2,-1]}")
  (($#candidates)) && _describe value candidates && found=0
  [[ $answer[1] == (files|dirs) ]] || return found
  compset -P '-[^=]#='
  if [[ $answer[1] == dirs ]]; then _path_files -/; else _files; fi || return found
}
compdef ${handler} ${shellQuote(name)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${handler} "$@"; fi`;
}

function fishScript(handler: string, name: string): string {
  return `function ${handler}
  set -l words (commandline -opc)
  set -l program (string match -rv -- '^(\\w+=|-|(${LAUNCHERS})$)' $words) $words
  set program (string replace -r -- '^~' $HOME $program[1])
  set -l line (commandline -cp | string collect)
  set -l answer ($program ${CALLBACK} fish/2 "$line" : 2>/dev/null)
  string join \\n -- $answer[2..]
  switch "$answer[1]"
    case files
      complete -C "'' "(commandline -ct)
    case dirs
      complete -C "'' "(commandline -ct) | string match -r -- '.*/$'
  end
end
complete -f -a '(${handler})' -c '${name.replace(/['\\]/g, "\\$&")}'`;
}

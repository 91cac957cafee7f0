import { shellQuote } from "../../text/shell-quote";
import type { Shell } from "../options/shells";
import { COMPLETE_LINE_FLAG, THROUGH_ALIAS } from "./callback";
import { LAUNCHERS } from "./split-line";

/** In a pattern's brackets: what lets an alias run more than one command, or drop the request. */
const UNSAFE = "\\;\\&\\|\\<\\>\\(\\`\\#$'\\n'";

/**
 * The typed line travels as one quoted word, so nothing on it is ever run. Nor is an alias or a
 * function, if the program itself is on the PATH: then an alias is only text at the line's start.
 */
export function completionScript(shell: Shell, name: string): string {
  const handler = `_${name.replace(/\W/g, "_")}_complete`;
  if (shell === "bash") return bashScript(handler, name);
  if (shell === "zsh") return zshScript(handler, name);
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- for callers without types
  if (shell === "fish") return fishScript(handler, name);
  throw new TypeError("the shell is one of bash, zsh and fish");
}

/** Else an alias is followed, if it is one simple command, which cannot do more than call back. */
function bashScript(handler: string, name: string): string {
  return `${handler}() {
  local kind candidate name=${shellQuote(name)} program=\${1//\\"} alias=\${BASH_ALIASES[$1]-}
  local line=\${COMP_LINE:0:COMP_POINT} variable='^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$'
  if [[ $program =~ $variable ]]; then
    variable=\${BASH_REMATCH[1]}
    program=\${!variable-}\${BASH_REMATCH[2]}
  elif [[ $program != */* ]] && candidate=$(type -P -- "$name"); then
    [[ " $alias " == *[\\ /]"$name "* ]] && line=\${line%%"$1"*}$alias\${line#*"$1"}
    program=$candidate alias=
  fi
  local -a request=(${COMPLETE_LINE_FLAG} bash/2 "$line" ":$2")
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <(
    if [[ -n $alias && $alias != *[${UNSAFE}]* ]]; then
      export ${THROUGH_ALIAS}=1
      eval "$1"' "\${request[@]}"'
    else
      "\${program/#\\~/$HOME}" "\${request[@]}"
    fi </dev/null 2>/dev/null
  )
  if [[ $kind == dirs ]]; then
    compopt +o default -o filenames -o plusdirs
  elif [[ $kind != files ]]; then
    compopt +o default
  fi 2>/dev/null
  return 0
}
complete -o default -o bashdefault -F ${handler} -- ${shellQuote(name)}`;
}

/** It works under `eval`, and as a file `_name` in `fpath`. */
function zshScript(handler: string, name: string): string {
  return `#compdef ${name.replace(/\s/g, "?")}
${handler}() {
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
    if [[ -n $alias && $alias != *[${UNSAFE}]* ]]; then
      export ${THROUGH_ALIAS}=1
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
compdef ${handler} ${shellQuote(name)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${handler} "$@"; fi`;
}

function fishScript(handler: string, name: string): string {
  const quoted = `'${name.replace(/['\\]/g, "\\$&")}'`;
  return `function ${handler}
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
complete -f -a '(${handler})' -c ${quoted}`;
}

import { shellQuote } from "../../text/shell-quote";
import type { Shell } from "../define/standard-flags";

/**
 * A script calls the program back as `program --complete-line SHELL LINE [WORD]`. The answer is
 * `files` or `words`, then one candidate a line. Installed scripts rely on this, so it is fixed.
 */
export const CALLBACK = "--complete-line";

/** The typed line travels as one quoted word, so nothing on it is ever run. */
export function completionScript(shell: Shell, name: string): string {
  const handler = `_${name.replace(/\W/g, "_")}_complete`;
  switch (shell) {
    case "bash":
      return `${handler}() {
  local kind candidate
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <("\${1/#\\~/$HOME}" ${CALLBACK} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null)
  [[ $kind == files ]] || compopt +o default 2>/dev/null
  return 0
}
complete -o default -F ${handler} -- ${shellQuote(name)}`;
    case "zsh":
      return `${handler}() {
  local program=\${(Q)words[1]} line="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  local -a answer candidates
  answer=("\${(@f)$("\${program/#\\~/$HOME}" ${CALLBACK} zsh "$line" 2>/dev/null)}")
  if [[ $answer[1] == files ]]; then
    compset -P '--[^=]#='
    _files
  else
    candidates=("\${(@)answer[2,-1]}")
    _describe value candidates
  fi
}
compdef ${handler} ${shellQuote(name)}`;
    case "fish":
      return `function ${handler}
  set -l program (string replace -r -- '^~' $HOME (commandline -opc)[1])
  set -l line (commandline -cp | string collect)
  set -l answer ($program ${CALLBACK} fish "$line" 2>/dev/null)
  if test "$answer[1]" = files
    complete -C "'' "(commandline -ct)
  else
    string join \\n -- $answer[2..]
  end
end
complete -f -a '(${handler})' -c '${name.replace(/['\\]/g, "\\$&")}'`;
    default:
      throw new TypeError("the shell is one of bash, zsh and fish");
  }
}

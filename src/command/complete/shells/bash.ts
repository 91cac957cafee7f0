import { shellQuote } from "../../../text/shell-quote";
import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../callback";
import type { ShellAdapter } from "./adapter";
import { isPlainPath, splitUnixLine, UNSAFE_IN_ALIAS } from "./unix";

/** bash shows no descriptions, and inserts a candidate exactly as it is given. */
export const bash: ShellAdapter = {
  script,
  split: splitUnixLine,
  // In a list that also has paths, bash would add a slash to a candidate that names a folder.
  canCompletePaths: (paths, hasOtherCandidates, { line, keptByShell }) =>
    isPlainPath(paths, line) && keptByShell === paths.prefix && !hasOtherCandidates,
  addsSpaceAfterFolder: true,
  formatCandidate: (text, _summary, { line, keptByShell }) =>
    escape(text.slice(keptByShell.length), line.openQuote),
};

/** Escapes text so that it stays literal after the quote that the user has opened, if any. */
function escape(text: string, openQuote: string): string {
  if (openQuote === "'") return text.replaceAll("'", "'\\''");
  if (openQuote === '"') return text.replace(/["$`\\]/g, "\\$&");
  // A leading `~/` was typed by the user, so it is left for bash to expand.
  return text.replace(/(?!^~\/)[^\w./:=,+@%\x80-\uffff-]/g, "\\$&");
}

function script(name: string, functionName: string): string {
  return `${functionName}() {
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
    if [[ -n $alias && $alias != *[${UNSAFE_IN_ALIAS}]* ]]; then
      export ${COMPLETING_VARIABLE}=1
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
complete -o default -o bashdefault -F ${functionName} -- ${shellQuote(name)}`;
}

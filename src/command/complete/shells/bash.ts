import { shellQuote } from "../../../text/shell-quote";
import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../request";
import type { ShellAdapter } from "./adapter";
import { isPlainPath, splitUnixLine, UNSAFE_IN_ALIAS } from "./unix";

/**
 * Tab completion for bash. bash shows no descriptions, and inserts a candidate exactly as it is
 * given, so each candidate has to be escaped here.
 */
export const bash: ShellAdapter = {
  script,
  split: splitUnixLine,
  // Paths are left to bash only if there are no other candidates. In a mixed list, bash would turn
  // the subcommand `build` into `build/` if a folder has that name.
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

/**
 * Returns the completion script. The script passes the typed command line to the program as one
 * quoted argument, so nothing on that line is ever run. If the user typed an alias or a shell
 * function, the script runs it only when the program is not on the PATH, since there is then no
 * other way to reach the program.
 */
function script(name: string, functionName: string): string {
  return `# Prints the program's answer. $1 is the command as typed, and $2 the text that bash will replace.
${functionName}_ask() {
  local name=${shellQuote(name)} program=\${1//\\"} alias=\${BASH_ALIASES[$1]-} found variable
  local line=\${COMP_LINE:0:COMP_POINT} under_variable='^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$'
  if [[ $program =~ $under_variable ]]; then
    # Expand a path such as $HOME/bin/program without eval.
    variable=\${BASH_REMATCH[1]}
    program=\${!variable-}\${BASH_REMATCH[2]}
  elif [[ $program != */* ]] && found=$(type -P -- "$name"); then
    # Call the program itself. An alias only contributes its text to the command line.
    [[ " $alias " == *[\\ /]"$name "* ]] && line=\${line%%"$1"*}$alias\${line#*"$1"}
    program=$found alias=
  fi
  local -a request=(${COMPLETE_LINE_FLAG} bash/2 "$line" ":$2")
  local -x ${COMPLETING_VARIABLE}=1
  # Follow an alias only if it is one simple command.
  if [[ -n $alias && $alias != *[${UNSAFE_IN_ALIAS}]* ]]; then
    eval "$1"' "\${request[@]}"'
  else
    "\${program/#\\~/$HOME}" "\${request[@]}"
  fi
}

# The answer is words, files or dirs, and then one candidate a line.
${functionName}() {
  local kind candidate
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <(${functionName}_ask "$1" "$2" </dev/null 2>/dev/null)
  case $kind in
    files) ;;
    dirs) compopt +o default -o filenames -o plusdirs ;;
    *) compopt +o default ;;
  esac 2>/dev/null
  return 0
}

complete -o default -o bashdefault -F ${functionName} -- ${shellQuote(name)}`;
}

// On each Tab, the bash script in this file runs the program with `--complete-line` and the command
// line typed so far. The program prints the possible completions, called candidates, and the script
// hands them to bash. ../protocol.ts describes that exchange.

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
  // Decides whether bash lists the matching files itself, instead of argform listing them.
  //
  // - The text that bash replaces must be exactly the path. `keptByShell` is the start of the
  //   argument that bash leaves alone, such as `--file=`.
  // - There must be no other candidates. In a mixed list, bash would turn the subcommand `build`
  //   into `build/` if a folder has that name.
  canCompletePaths: (paths, hasOtherCandidates, { line, keptByShell }) =>
    isPlainPath(paths, line) && keptByShell === paths.prefix && !hasOtherCandidates,
  addsSpaceAfterFolder: true,
  formatCandidate: (text, _summary, { line, keptByShell }) =>
    escape(text.slice(keptByShell.length), line.openQuote),
};

/**
 * Escapes `text` so that bash reads it literally. `openQuote` is the quote that the user has typed
 * and not yet closed, such as the `'` in `ship 'my fi`, or else is empty.
 */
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
  return `# Runs the program, which prints the completions for the line typed so far.
# $1 is the command as typed, and $2 is the text that bash will replace.
${functionName}_ask() {
  local name=${shellQuote(name)} program=\${1//\\"} alias=\${BASH_ALIASES[$1]-} found variable
  local line=\${COMP_LINE:0:COMP_POINT} under_variable='^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$'
  if [[ $program =~ $under_variable ]]; then
    # Expand a path such as $HOME/bin/program without eval.
    variable=\${BASH_REMATCH[1]}
    program=\${!variable-}\${BASH_REMATCH[2]}
  elif [[ $program != */* ]] && found=$(type -P -- "$name"); then
    # The program is on the PATH, so run it directly, even if the user typed an alias.
    # Put the definition of such an alias into the line, since it may add arguments.
    [[ " $alias " == *[\\ /]"$name "* ]] && line=\${line%%"$1"*}$alias\${line#*"$1"}
    program=$found alias=
  fi
  local -a request=(${COMPLETE_LINE_FLAG} bash/2 "$line" ":$2")
  local -x ${COMPLETING_VARIABLE}=1
  # Run an alias only if it is one simple command, with no pipe, redirection or the like.
  if [[ -n $alias && $alias != *[${UNSAFE_IN_ALIAS}]* ]]; then
    eval "$1"' "\${request[@]}"'
  else
    "\${program/#\\~/$HOME}" "\${request[@]}"
  fi
}

# Handles Tab. The program prints a keyword, and then one completion on each line.
# The keyword "files" or "dirs" asks bash to complete paths, and "words" asks it not to.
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

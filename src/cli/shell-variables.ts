// The `argform` executable can print shell code that stores parsed arguments in variables, such as
// `port=80`, for a script to `eval`. This file says which variable names that code must not use.

const nameSet = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

/**
 * Variables that a script must not set from its arguments. Each is read-only (`UID`), changes how
 * the shell behaves (`IFS`), or is run as code (`PROMPT_COMMAND`).
 */
const RESERVED = nameSet(`_ ARGC BASH BASHOPTS BASHPID CDPATH COLUMNS COMP_CWORD COMP_KEY COMP_LINE
  COMP_POINT COMP_TYPE COMP_WORDBREAKS COMP_WORDS DIRSTACK EGID ENV EPOCHREALTIME EPOCHSECONDS ERRNO
  EUID FPATH FUNCNAME FUNCNEST GID GROUPS HISTCMD HISTFILE HISTFILESIZE HISTSIZE HOME IFS KEYTIMEOUT
  LANG LC_ADDRESS LC_ALL LC_COLLATE LC_CTYPE LC_IDENTIFICATION LC_MEASUREMENT LC_MESSAGES LC_MONETARY
  LC_NAME LC_NUMERIC LC_PAPER LC_TELEPHONE LC_TIME LINENO LINES LISTMAX MAILCHECK MAILPATH OPTIND PATH
  PIPESTATUS PPID PROMPT PROMPT2 PROMPT3 PROMPT4 PROMPT_COMMAND PROMPT_DIRTRIM PROMPT_EOL_MARK PS0 PS1
  PS2 PS3 PS4 PWD RANDOM RPROMPT RPROMPT2 RPS1 RPS2 SAVEHIST SECONDS SHELLOPTS SHLVL SRANDOM TMOUT
  TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT TTYIDLE UID USERNAME`);

/**
 * Bash, zsh and the dynamic linker use names such as `BASH_ENV` and `LD_PRELOAD`. Every name with
 * one of their prefixes is refused, because later versions may add more.
 */
const RESERVED_PREFIX = /^(?:BASH|ZSH|LD)_/;

/** Variables that are special in zsh, but are ordinary names in other shells. */
export const RESERVED_IN_ZSH = nameSet(`HISTCHARS KEYBOARD_HACK SPROMPT aliases argv builtins cdpath
  commands dirstack dis_aliases dis_builtins dis_functions dis_functions_source dis_galiases
  dis_patchars dis_reswords dis_saliases epochtime errnos fignore fpath funcfiletrace funcsourcetrace
  funcstack functions functions_source functrace galiases histchars history historywords jobdirs
  jobstates jobtexts keymaps langinfo mailpath manpath mapfile module_path modules nameddirs options
  parameters patchars path pipestatus prompt psvar reswords saliases signals status sysparams termcap
  terminfo userdirs usergroups watch widgets zle_bracketed_paste zsh_eval_context zsh_scheduled_events`);

/**
 * Checks that a script may assign to the variable `name`, and returns undefined if so. Otherwise
 * returns the reason, such as "is not a variable name", for the caller to put after the name.
 */
export function variableNameProblem(name: string): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(name))
    return "is not a variable name; give it a name that starts with a letter";
  const isReserved = RESERVED.has(name) || RESERVED_PREFIX.test(name);
  return isReserved ? "is one of the shell's own variables; rename it" : undefined;
}

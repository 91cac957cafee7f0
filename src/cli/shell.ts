import { show } from "../text/visible-text";
import { textsOf } from "../runtime/arg-list";
import type { Plan } from "../runtime/plan";
import { shellQuote } from "../text/shell-quote";
import { writeSlots } from "../runtime/stringify";
import { refuse } from "./options";

/** Variables that a shell keeps for itself, acts on, or evaluates as code when they are set. */
const RESERVED =
  /^(?:_|(?:BASH|ZSH|COMP|HIST|LC|LD)_\w+|BASH\w*|HIST(?:CMD|SIZE|FILE\w*)|R?PS\d|R?PROMPT\w*|S?RANDOM|E?[UG]ID|PPID|(?:CD|F|MAIL)?PATH|IFS|ENV|HOME|LANG|PWD|OPTIND|SECONDS|LINENO|SHLVL|SHELLOPTS|GROUPS|FUNCNAME|FUNCNEST|PIPESTATUS|DIRSTACK|EPOCH\w+|MAILCHECK|TMOUT|COLUMNS|LINES|USERNAME|ARGC|ERRNO|KEYTIMEOUT|LISTMAX|SAVEHIST|TTYIDLE|TRY_BLOCK_\w+)$/;

/** Ordinary names in other shells, but special in zsh. */
const RESERVED_IN_ZSH =
  /^(?:(?:cd|f|mail|man|module_)?path|status|pipestatus|argv|prompt|psvar|fignore|histchars|watch|options|commands|functions|aliases|builtins|parameters|modules|history|signals|dirstack|funcstack|reswords|widgets|keymaps|nameddirs|userdirs|usergroups|termcap|terminfo)$/;

export function checkShellLabels({ slots }: Plan): void {
  for (const { label } of slots) {
    if (label === undefined) {
      refuse("--shell needs labels to name the variables, as in 'host:s port:ui16'");
    }
    if (label.includes("-")) {
      refuse(
        `the label ${show(label)} is not a variable name; write ${show(label.replaceAll("-", "_"))}`,
      );
    }
    if (RESERVED.test(label))
      refuse(`the label ${show(label)} is one of the shell's own variables; rename it`);
  }
}

/** Code for `eval`. Every value is single-quoted, so none is ever expanded. */
export function valuesAsShell(plan: Plan, values: object): string {
  const assignments = writeSlots(plan, values, (slot, value) => {
    const texts = textsOf(slot, value);
    if (texts.some((text) => text.includes("\0"))) throw new Error("a variable cannot hold a NUL");
    const words = texts.map(shellQuote).join(" ");
    if (value === undefined) return `unset -v ${slot.label}`;
    return `${slot.label}=${slot.slice ? `(${words})` : words}`;
  });
  return [...guards(plan), ...assignments, ""].join("\n");
}

/** Only the script knows which shell it runs in, so these checks are made there. */
function guards({ slots }: Plan): string[] {
  const stop = (test: string, message: string): string =>
    `if [ ${test} ]; then echo ${shellQuote(`error: ${message}`)} >&2; exit 2; fi`;
  const array = slots.find(({ slice }) => slice);
  const special = slots.find(({ label = "" }) => RESERVED_IN_ZSH.test(label));
  return [
    array &&
      stop(
        '-z "${BASH_VERSION-}${ZSH_VERSION-}${KSH_VERSION-}"',
        `${array.label} is an array, which needs bash or zsh`,
      ),
    special &&
      stop(
        '-n "${ZSH_VERSION-}"',
        `${special.label} is one of the variables of zsh; rename the label`,
      ),
  ].filter((guard) => guard !== undefined);
}

import { spawn } from "../support/processes";

/**
 * A zsh script that runs its first argument in bash on a pseudo-terminal. The other arguments are
 * pairs of a pattern to wait for and the keys to type then, so nothing depends on timing.
 */
const DRIVER = `zmodload zsh/zpty; zpty shell "bash -c \${(q)1}"; shift
for pattern keys; do zpty -r shell seen "*$pattern*"; print -rn -- $seen; zpty -wn shell $keys; done
zpty -r shell seen '*FINISHED*'; print -rn -- $seen; zpty -d shell`;

/** A zsh pattern to wait for, and the keys to type once it has been printed. */
export type Step = [pattern: string, keys: string];

/**
 * Runs a bash command on a real pseudo-terminal, and returns all that the terminal was sent. That
 * ends with `status N`, and with `restored` if the terminal's settings are as they were before.
 * The command needs zsh and bash.
 */
export function onTerminal(bashCommand: string, ...steps: Step[]) {
  const session = `trap : INT QUIT; ulimit -c 0; before=$(stty -g)
    ${bashCommand}
    echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored; echo FINISHED; sleep 5`;
  const env = { PATH: process.env.PATH, TERM: "xterm" };
  const args = ["-fc", DRIVER, "zsh", session, ...steps.flat()];
  return spawn("zsh", args, { env, timeout: 30_000 }).stdout;
}

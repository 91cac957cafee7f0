import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { spawn } from "../support/processes";

/** How each shell is started, and what it needs before it can complete. */
const SHELLS = {
  bash: { start: "bash --norc -i", prelude: "" },
  zsh: { start: "zsh -fi", prelude: "bindkey -e; autoload -U compinit; compinit -u -D" },
  fish: { start: "fish -i", prelude: "set fish_autosuggestion_enabled 0" },
};
export type Shell = keyof typeof SHELLS;
export const shells = Object.keys(SHELLS) as Shell[];

/**
 * A zsh script that runs the shell under test on a pseudo-terminal. It types each command line and a
 * Tab, then Ctrl-A and `show `, so that Enter records the completed arguments and does not run them.
 * Each step waits for a marker that the shell prints, so nothing depends on timing.
 */
const DRIVER = `zmodload zsh/zpty; zpty shell "$1"
zpty -w shell 'source ./setup; echo REA""DY'; zpty -r shell seen '*READY*'
shift
for typed; do
  zpty -w shell "$typed"$'\\t\\C-ashow '
  zpty -r shell seen '*SHOWN*'
done
zpty -d shell`;

/** Types each command line and a Tab into a real shell. Returns the arguments of each, joined by `|`. */
export function pressTab(shell: Shell, folder: string, setup: string, lines: readonly string[]) {
  const { start, prelude } = SHELLS[shell];
  const show = `#!/bin/sh\n(IFS='|'; printf '%s\\n' "$*") >>"$HOME/results"; echo SHOWN >/dev/tty\n`;
  // Without this folder, fish starts to generate completions from every man page.
  mkdirSync(join(folder, ".local/share/fish/generated_completions"), { recursive: true });
  writeFileSync(join(folder, "show"), show, { mode: 0o755 });
  writeFileSync(join(folder, "results"), "");
  writeFileSync(join(folder, "setup"), `${prelude}\n${setup}\n`);
  const env = {
    PATH: folder + delimiter + process.env.PATH,
    HOME: folder,
    TERM: "xterm",
    LANG: "C.UTF-8",
    SAMPLE_VARIABLE: "expanded",
  };
  spawn("zsh", ["-fc", DRIVER, "zsh", start, ...lines], { cwd: folder, env });
  return spawn("cat", ["results"], { cwd: folder }).stdout.split("\n").slice(0, -1);
}

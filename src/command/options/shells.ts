// `--completion` is a built-in flag. `ship --completion bash` prints the script that sets up Tab
// completion for the program `ship` in bash.
/** The shells that `--completion` can print a script for. */
export const SHELLS = ["bash", "zsh", "fish", "powershell", "nushell"] as const;

/** The name of a shell that `--completion` supports. `powershell` also covers `pwsh`. */
export type Shell = (typeof SHELLS)[number];

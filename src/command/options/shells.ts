/**
 * The shells that the built-in flag `--completion` supports. For a program called `ship`,
 * `ship --completion bash` prints the script that sets up Tab completion in bash.
 */
export const SHELLS = ["bash", "zsh", "fish", "powershell", "nushell"] as const;

/** The name of a shell that `--completion` supports. `powershell` also covers `pwsh`. */
export type Shell = (typeof SHELLS)[number];

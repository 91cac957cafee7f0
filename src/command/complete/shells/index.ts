import type { Shell } from "../../options/shells";
import type { ShellAdapter } from "./adapter";
import { bash } from "./bash";
import { fish } from "./fish";
import { zsh } from "./zsh";

const ADAPTERS: Readonly<Record<Shell, ShellAdapter>> = { bash, zsh, fish };

/** Returns the adapter for a shell's name, or undefined if the shell is not supported. */
export function findAdapter(shell: string): ShellAdapter | undefined {
  return Object.entries(ADAPTERS).find(([name]) => name === shell)?.[1];
}

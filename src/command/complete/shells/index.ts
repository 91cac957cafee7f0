import type { Shell } from "../../options/shells";
import type { ShellAdapter } from "./adapter";
import { bash } from "./bash";
import { fish } from "./fish";
import { nushell } from "./nushell";
import { powershell } from "./powershell";
import { zsh } from "./zsh";

/** For each supported shell, its completion script and its rules for splitting and quoting. */
export const ADAPTERS: Readonly<Record<Shell, ShellAdapter>> = {
  bash,
  zsh,
  fish,
  powershell,
  nushell,
};

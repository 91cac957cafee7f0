import { SHELLS, type Shell } from "../options/shells";
import { ADAPTERS } from "./shells";

/**
 * Returns the Tab completion script for `shell`. On each Tab, the script runs the program
 * `programName` to get the possible completions.
 */
export function completionScript(shell: Shell, programName: string): string {
  if (!SHELLS.includes(shell))
    throw new TypeError("the shell is one of bash, zsh, fish, powershell and nushell");
  // The script defines a shell function with this name, such as `_ship_complete` for the program
  // `ship`. A bash user with `alias s=ship` writes `complete -F _ship_complete s` to get completion
  // for the alias. The name must therefore not change between releases.
  const functionName = `_${programName.replace(/\W/g, "_")}_complete`;
  return ADAPTERS[shell].script(programName, functionName);
}

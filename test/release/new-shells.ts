// The corrections for PowerShell and Nushell, which are new choices of `--completion`.

const OLD_SHELLS = ["bash", "zsh", "fish"];
const SHELLS = [...OLD_SHELLS, "powershell", "nushell"];
const HELP_WIDTH = 80;
const OLD_ROW = /^(.*?)Print\s+a\s+completion\s+script\.\s+\(one\s+of:\s+bash,\s+zsh,\s+fish\)/gm;

/** Adds the new shells to the note of `--completion`, and wraps its row in help anew. */
export function withNewShellsInText(text: string) {
  const note = `one of: ${SHELLS.join(", ")}`;
  if (text === `one of: ${OLD_SHELLS.join(", ")}`) return note;
  return text.replace(OLD_ROW, (_row, term: string) => {
    const fitsLine = new RegExp(`\\S.{0,${HELP_WIDTH - term.length - 1}}(?= |$)`, "g");
    const lines = `Print a completion script. (${note})`.match(fitsLine)!;
    return term + lines.join(`\n${" ".repeat(term.length)}`);
  });
}

/** Copies a description, with the new shells among the choices of `--completion`. */
export function withNewShellsInChoices(command: any): any {
  const flags = command.flags.map((flag: any) =>
    flag.names.includes("--completion") ? { ...flag, choices: SHELLS } : flag,
  );
  return { ...command, flags, commands: command.commands.map(withNewShellsInChoices) };
}

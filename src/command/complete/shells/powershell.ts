// On each Tab, the PowerShell script in this file runs the program with `--complete-line`, and
// sends it the command line typed so far. The program prints the possible completions, called
// candidates, and the script hands them to PowerShell. ../protocol.ts describes that exchange.

import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../request";
import { expandHome } from "../paths";
import { joinPieces, piecePattern, type TypedLinePiece, type TypedLine } from "../typed-line";
import type { ShellAdapter, TabPress } from "./adapter";

/**
 * Tab completion for PowerShell. PowerShell replaces the whole token under the cursor, quotes
 * included, with a candidate exactly as it is given. So each candidate has to be quoted here.
 */
export const powershell: ShellAdapter = {
  script,
  split,
  // Decides whether PowerShell lists the matching files itself, instead of argform listing them.
  // PowerShell does that only when the script returns no candidates. PowerShell's list cannot be
  // limited to folders. The path must also be the whole argument. That rules out `--file=a`, where
  // `prefix` is `--file=`. It also rules out `a,b`, in which PowerShell replaces only the `b`, so
  // that `keptByShell` is `a,`.
  canCompletePaths: ({ prefix, onlyFolders }, hasOtherCandidates, { keptByShell }) =>
    prefix === "" && keptByShell === "" && !onlyFolders && !hasOtherCandidates,
  addsSpaceAfterFolder: false,
  formatCandidate,
};

// Matches one piece of a command line: white space, a redirection, a quoted string, an escape or
// plain text. PowerShell treats the typographic quotes U+2018 to U+201E like the plain ones.
const PIECE = piecePattern(
  /(?<space>\s+|`\r?\n)/,
  /(?<=\s)(?<merge>[\d*]>&\d)/,
  /(?<=\s)(?<redirection>[\d*]?>>?)/,
  /['‘-‛](?<singleQuoted>(?:[^'‘-‛]|['‘-‛]{2})*)['‘-‛]?/,
  /["“-„](?<doubleQuoted>(?:[^"“-„`]|["“-„]{2}|`[^]?)*)["“-„]?/,
  /`(?<escaped>[^]?)/,
  /[^\s'"‘-„`]+/,
);

/** Splits the typed command line into arguments. The script has removed the program's name. */
function split(text: string): TypedLine {
  return joinPieces([...text.matchAll(PIECE)].map(readPiece));
}

function readPiece({ 0: text, groups = {} }: RegExpMatchArray): TypedLinePiece {
  const { space, merge, redirection, singleQuoted, doubleQuoted, escaped } = groups;
  // A redirection such as `2>&1` is not followed by a file, so it only separates arguments.
  if (space ?? merge) return { kind: "space" };
  if (redirection) return { kind: "redirection" };
  const unquoted =
    singleQuoted?.replace(/['‘-‛](.)/g, "$1") ?? doubleQuoted?.replace(/["“-„`]([^]?)/g, "$1");
  return { kind: "text", text: unquoted ?? escaped ?? text };
}

/**
 * Returns the line that the script reads for one candidate. It has three fields: the text to
 * insert, the label in the menu and the description. Each is percent-encoded, because PowerShell
 * decodes a program's output with the console's code page, which may not be UTF-8.
 *
 * `keptByShell` is the start of the argument that PowerShell does not replace, such as `a,` in
 * `a,b`.
 */
function formatCandidate(
  text: string,
  summary: string,
  { keptByShell }: TabPress,
): string | undefined {
  const label = text.slice(keptByShell.length);
  // In most cases PowerShell would pass a `~` to the program unexpanded, so insert the path of the
  // home folder instead.
  let value = expandHome(label);
  // PowerShell 5.1 passes `'C:\a b\'` on as `"C:\a b\"`, where the last backslash escapes the
  // closing quote. PowerShell adds those quotes if the value has a space. To avoid that bug,
  // remove the final backslash from such a value.
  if (value.includes(" ")) value = value.replace(/\\$/, "");
  const isPlain = isLiteralWithoutQuotes(value);
  // PowerShell mishandles quotes after a comma. Given the argument `a,'b c'`, it would leave the
  // quotes in and split the argument at the space. So a candidate that needs quotes is dropped.
  if (!isPlain && keptByShell.endsWith(",")) return undefined;
  const shown = label || "''";
  return [isPlain ? value : quote(value), shown, summary || shown]
    .map(encodeURIComponent)
    .join("\t");
}

/**
 * Whether PowerShell passes `text` to a program unchanged when it has no quotes. Besides special
 * characters, three cases need quotes: PowerShell splits `-fa.txt` at the dot, splits `-f:a` at the
 * colon, and may drop `--`.
 */
function isLiteralWithoutQuotes(text: string): boolean {
  return /^[\p{L}\p{M}\p{N}_./\\:=+-]+$/u.test(text) && !/^-(?:[^-].*)?[.:]|^--$/.test(text);
}

function quote(text: string): string {
  return `'${text.replace(/['‘-‛]/g, "$&$&")}'`;
}

/**
 * Returns the completion script. It runs only the program's executable, never an alias or a
 * function, and evaluates nothing on the typed command line. It uses only syntax that Windows
 * PowerShell 5.1 has.
 */
function script(name: string): string {
  const fileNames = [name, `${name}.cmd`, `${name}.exe`, `${name}.ps1`].map(quote).join(", ");
  return `Register-ArgumentCompleter -Native -CommandName ${fileNames} -ScriptBlock {
  param($wordToComplete, $commandAst, $cursorPosition)
  Set-StrictMode -Off
  $ErrorActionPreference = 'SilentlyContinue'

  # Find the program. On Windows, npm installs both a .cmd and a .ps1 wrapper for it. Prefer an
  # executable or the .cmd wrapper, because the execution policy may forbid .ps1 files.
  $pattern = [Management.Automation.WildcardPattern]::Escape($commandAst.GetCommandName())
  $program = @(Get-Command $pattern -CommandType Application) + @(Get-Command $pattern -CommandType ExternalScript)
  if (-not $program) { return }

  # Cut out the typed line, from after the program name to the end of the token under the
  # cursor. PowerShell will replace that whole token, including any part after the cursor.
  $token = $commandAst.FindAll({
    $wordToComplete -and $args[0].Extent.StartOffset -lt $cursorPosition -and $args[0].Extent.EndOffset -ge $cursorPosition
  }, $false) | Select-Object -Last 1
  $end = if ($token) { $token.Extent.EndOffset } else { $cursorPosition }
  $start = $commandAst.CommandElements[0].Extent.EndOffset
  $line = $commandAst.Extent.Text.Substring($start - $commandAst.Extent.StartOffset).PadRight($end - $start).Substring(0, $end - $start)
  $word = "$($token.Extent.Text)"

  # Run the program, which prints the completions. Send the line in an environment variable,
  # because a wrapper script or cmd.exe would interpret special characters in an argument.
  $savedExitCode = $global:LASTEXITCODE
  try {
    $env:${COMPLETING_VARIABLE} = ConvertTo-Json -Compress @{ line = $line; word = $word }
    $kind, $candidates = $null | & $program[0] '${COMPLETE_LINE_FLAG}' 'powershell/2' 2>$null
  } finally {
    $env:${COMPLETING_VARIABLE} = $null
    $global:LASTEXITCODE = $savedExitCode
  }

  # The program prints a keyword. After "words" comes one completion on each line.
  # For the keyword "files", return nothing, which makes PowerShell offer files.
  if ($kind -ne 'words') { return }
  foreach ($candidate in $candidates) {
    $text, $label, $description = $candidate.Split("\`t") | ForEach-Object { [Uri]::UnescapeDataString($_) }
    [Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $description)
  }
  # With no completions, PowerShell would offer files. To prevent that, offer the text that is
  # already there. If there is none, offer a space, because a completion must not be empty.
  if (-not $candidates) { if ($word) { $word } else { ' ' } }
}`;
}

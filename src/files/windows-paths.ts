// Handles two problems with Windows paths. First, a backslash can be read as an escape, so that
// `"C:\temp"` in JSON contains a tab. Second, paths such as `D:logs` and `NUL` are not absolute,
// but a folder must not be put in front of them, because they name a drive or a device.
import { isWindows } from "../runtime/host/environment";

const DRIVE_LETTER = /^[a-z]:/i;
/** The names that Windows reads as a device and not as a file, whatever the working folder is. */
const DEVICE_NAME = /^(?:nul|con|conin\$|conout\$|prn|aux|com[1-9]|lpt[1-9]):?$/i;
/** The control characters that Windows forbids in a name. */
// eslint-disable-next-line no-control-regex -- finding control characters is the purpose
const FORBIDDEN_CONTROL = /[\x01-\x1f]/;
/**
 * The Unicode line breaks that YAML's escapes `\N`, `\L` and `\P` stand for. The `\P` in
 * "C:\Program Files" is such an escape.
 */
const UNICODE_LINE_BREAK = /[\x85\u2028\u2029]/;

/**
 * Explains what went wrong with a path that was damaged by quoting, or returns undefined for any
 * other path. There are two such accidents:
 *
 * - In cmd.exe, `"C:\my dir\" -v` is the single argument `C:\my dir" -v`, as `\"` is an escape.
 * - In JSON, YAML and TOML, `"C:\temp\new"` contains a tab and a line break.
 *
 * Outside Windows, quotes and control characters are valid in a file name. There, a path counts as
 * damaged only if it starts with a drive letter and has a control character.
 */
export function explainDamagedPath(path: string): string | undefined {
  const hasControl = DRIVE_LETTER.test(path)
    ? FORBIDDEN_CONTROL.test(path) || UNICODE_LINE_BREAK.test(path)
    : isWindows() && FORBIDDEN_CONTROL.test(path);
  if (hasControl) {
    return "it contains a control character; in double quotes a backslash starts an escape such as \\t or \\n, so write / or \\\\ between folders";
  }
  if (!isWindows() || !path.includes('"')) return undefined;
  // After `set OUT="C:\my dir"` in cmd.exe, the quotes are part of the variable's value.
  if (path.startsWith('"')) return "a Windows path cannot contain a quote; remove the quotes";
  return 'a Windows path cannot contain a quote; \\" does not end a quoted argument, so remove the backslash before the closing quote';
}

/**
 * Whether, on Windows, a path names its own drive or a device, as `D:logs` and `NUL` do. Such a
 * path need not be absolute, but putting a folder in front of it would change its meaning.
 */
export function namesDriveOrDevice(path: string): boolean {
  return isWindows() && (DRIVE_LETTER.test(path) || DEVICE_NAME.test(path));
}

/**
 * Returns the path to give Node in order to open a file. Only Windows's null device `NUL` is
 * rewritten, because Node would look for a file of that name in the working folder.
 */
export function openablePath(path: string): string {
  return isWindows() && /^nul:?$/i.test(path) ? "\\\\.\\NUL" : path;
}

// The correction for the note that help and `describe()` now have on each `date` flag.
import type { Observation } from "./observations";

const NOTE = "UTC unless a zone is given";

/** Copies a description, with the note after `deprecated` on each date flag. */
function withNote(command: any): any {
  const flags = command.flags.map((flag: any) => {
    if (flag.type !== "date") return flag;
    const position = flag.notes[0]?.startsWith("deprecated") ? 1 : 0;
    return { ...flag, notes: flag.notes.toSpliced(position, 0, NOTE) };
  });
  return { ...command, flags, commands: command.commands.map(withNote) };
}

/** Returns `actual` if it is the released help with one note for each date flag, wrapped anew. */
function adoptHelp(released: string, actual = "") {
  const dateFlags = released.split("<date>").length - 1;
  const unwrapped = actual.replace(/\s+/g, " ");
  if (dateFlags === 0 || unwrapped.split(NOTE).length - 1 !== dateFlags) return released;
  const withoutNotes = unwrapped.replace(new RegExp(` \\(${NOTE}\\)|${NOTE}; |; ${NOTE}`, "g"), "");
  return withoutNotes === released.replace(/\s+/g, " ") ? actual : released;
}

export function expectDateNote(released: Observation, actual: Observation): Observation {
  if (!released.help || !actual.help) return released;
  const expected = {
    ...released,
    description: withNote(released.description),
    help: released.help.map((text, index) => adoptHelp(text, actual.help![index])),
    // `run` prints help for `--help`, and for a command that has no handler.
    run: {
      ...released.run!,
      stdout: adoptHelp(released.run!.stdout, actual.run!.stdout),
      stderr: adoptHelp(released.run!.stderr, actual.run!.stderr),
    },
  };
  const [issue] = released.parsed!.issues ?? [];
  if (issue?.code !== "help-requested") return expected;
  const message = adoptHelp(issue.message, actual.parsed!.issues?.[0].message);
  return {
    ...expected,
    parsed: { ok: false, issues: [{ ...issue, message }] },
    origins: { thrown: adoptHelp(released.origins.thrown, actual.origins.thrown) },
  };
}

// The corrections for which errors are printed, and for which command an unknown flag belongs to.
import type { Case } from "../support/programs";
import { mapStrings, type Observation } from "./observations";

/** Rewrites the printed form of each issue, in both places where an observation has it. */
function mapPrinted(released: Observation, rewrite: (text: string, position: number) => string) {
  const map = (text: string) => {
    const [, before, errors, after] = /^(.*?)(error: [^]*?)(\n\nUsage: [^]*|)$/.exec(text)!;
    const printed = errors!.split(/\n(?=error: )/).map(rewrite);
    return before + printed.filter(Boolean).join("\n") + after;
  };
  return {
    ...released,
    origins: { thrown: map(released.origins.thrown) },
    run: { ...released.run!, stderr: map(released.run!.stderr) },
  };
}

/** Whether the command at `path` declares a flag with this name, or with its positive form. */
function declares(description: any, path: string, name: string) {
  const { flags } = path
    .split(" ")
    .reduce((parent, step) => parent.commands.find((each: any) => each.name === step), description);
  return JSON.stringify(flags).includes(`${name.replace(/^--no-/, "--")}"`);
}

/** The message for an unknown flag may name a command that declares the flag. */
export function expectOwners({ argv }: Case, released: Observation, actual: Observation) {
  const before = released.parsed?.issues;
  if (!before?.some(({ code }) => code === "unknown-flag")) return released;
  const issues = before.map((issue, position) => {
    const message: string = actual.parsed?.issues?.[position]?.message ?? "";
    const [, name, owner] =
      /^the flag "(.*?)".* belongs to the command "(.*?)"/.exec(message) ?? [];
    const isTyped = owner?.split(" ").every((step) => argv.includes(step));
    const isNew = issue.message.startsWith("unknown flag") || message.includes(", not to ");
    const isCorrected = owner
      ? (isNew || !isTyped) && declares(released.description, owner, name!)
      : // The release attributed `--no-x` to a command even if its `--x` cannot be negated.
        issue.message.startsWith('the flag "--no-');
    return issue.code === "unknown-flag" && isCorrected ? { ...issue, message } : issue;
  });
  return mapPrinted({ ...released, parsed: { ok: false, issues } }, (text, position) =>
    text.replace(before[position].message, () => issues[position].message),
  );
}

/** The release named the subcommands of a hidden default command, although nobody typed it. */
export function expectNoHiddenOwner(released: Observation, { definition, argv }: Case) {
  const { defaultCommand: name, commands }: any = definition;
  const { hidden, aliases = [], args } = commands?.[name] ?? {};
  if (!hidden || [name, ...aliases].some((typed) => argv.includes(typed))) return released;
  const attribution = new RegExp(`the flag (\\S+) belongs to the command "${name} .*`, "g");
  const hint = args ? '; if it is a value, put it after "--"' : "";
  return mapStrings(released, (text) => text.replace(attribution, `unknown flag $1${hint}`));
}

const CAUSES = ["unknown-flag", "typographic-dash", "missing-value", "shadowed-flag"];

/** A missing flag, or an invalid argument after an unknown flag, may be left out of the text. */
export function expectOmissions(released: Observation, actual: Observation) {
  const issues = released.parsed?.issues;
  const causes = issues?.filter(({ code }) => CAUSES.includes(code)) ?? [];
  if (causes.length === 0) return released;
  return mapPrinted(released, (text, position) => {
    const { code, index, flag } = issues![position];
    const mayFollow =
      code === "missing-flag" ||
      (/^(?:invalid-value|out-of-range)$/.test(code) &&
        !flag &&
        causes.some((cause) => cause.index === index - 1));
    const line = `error: ${actual.parsed?.issues?.[position]?.message}\n`;
    return mayFollow && !actual.run!.stderr.includes(line) ? "" : text;
  });
}

export function expectMaskNote(released: Observation) {
  if (!released.run?.stderr.includes("***")) return released;
  const note = "\nnote: *** replaces text that you typed, in case that text is a secret";
  const stderr = released.run.stderr.replace("\n\nUsage: ", `${note}$&`);
  return { ...released, run: { ...released.run, stderr } };
}

// Generates programs that use every option of the release b152cc0, with command lines for them.
import {
  ALL_KINDS,
  makeCase,
  pickerFrom,
  type Case,
  type Kind,
  type Pick,
} from "../support/programs";
import { seed } from "../support/seed";

/** Beyond `ALL_KINDS`: more types, and the options that change only what is printed. */
const KINDS: Kind[] = [
  ...ALL_KINDS,
  [{ type: "s", secret: true }, ["hunter2", "x"], ["hunter2"]],
  [{ type: "ui8(1..9)", placeholder: "level" }, ["3", "300", "0x4"], [5, "a"]],
  [{ type: "f32=0.5" }, ["0.25", "1e40"], [0.75]],
  [{ type: "dur=1s" }, ["2m", "5"], ["3s"]],
  [{ type: "date" }, ["2020-02-03", "2020-02-30"], ["2021-01-01"]],
  [{ type: "[]1..s", takes: "many" }, ["x", "-zz"], [["p"]]],
];

/** Returns `options` for about one call in `count`. */
const sometimes = (pick: Pick, count: number, options: object) =>
  pick([options, ...Array(count - 1).fill({})]);

/** Options that flags and subcommands have in common. */
const listingOptions = (pick: Pick) => ({
  ...sometimes(pick, 2, {
    help: "Does one thing, and says so at enough length to need a second line of help.",
  }),
  ...sometimes(pick, 6, { section: "Rare" }),
  ...sometimes(pick, 10, { hidden: true }),
  ...sometimes(pick, 10, { deprecated: "use something else" }),
});

function commandOptions(pick: Pick, isRoot: boolean, keys: string[]) {
  const rootOptions = () => ({
    name: "tool",
    ...sometimes(pick, 4, { syntax: "getopt" }),
    ...sometimes(pick, 2, { version: "1.0" }),
    ...sometimes(pick, 5, { envPrefix: "TOOL" }),
    ...sometimes(pick, 5, { usageStatus: 64 }),
    ...sometimes(pick, 5, { standardFlags: { help: ["--usage"], showConfig: ["--show-config"] } }),
  });
  return {
    ...(isRoot
      ? rootOptions()
      : { ...listingOptions(pick), ...sometimes(pick, 8, { aliases: ["go"] }) }),
    ...sometimes(pick, 3, { uses: true }),
    ...sometimes(pick, 6, { footer: "See the manual.", examples: [{ line: "x", help: "One." }] }),
    ...(keys.length > 1 && sometimes(pick, 8, { atLeastOne: [keys.slice(0, 2)] })),
  };
}

/** Adds the options that depend on a command's generated flags and arguments. */
function addDependentOptions(pick: Pick, command: any) {
  for (const [key, flag] of Object.entries<any>(command.flags)) {
    Object.assign(flag, listingOptions(pick));
    // The release cannot tell which sources a merged value came from, and the warning names them.
    if (flag.merge) delete flag.deprecated;
    Object.assign(flag, sometimes(pick, 10, { short: undefined, names: [`--${key}`, `-${key}`] }));
    if (flag.type === "b")
      Object.assign(command.flags, sometimes(pick, 3, { quick: { sets: { [key]: true } } }));
    if (flag.type === "i=80")
      Object.assign(command.flags, sometimes(pick, 3, { quick: { sets: { [key]: 1 } } }));
  }
  if (command.args && !command.rest) {
    const argHelp = command.args.includes(":") ? { to: "The end." } : ["The files."];
    Object.assign(command, sometimes(pick, 3, { argHelp }));
  }
  if (!command.commands) return;
  for (const child of Object.values(command.commands)) addDependentOptions(pick, child);
  Object.assign(command.commands, sometimes(pick, 8, { build: { args: "[]..s", verbatim: true } }));
}

/** Arguments that are inserted into some command lines. */
const EXTRA_ARGUMENTS = [
  ["--quick"],
  ["--quick"],
  ["--quick"],
  ["go"],
  ["--help"],
  ["-h"],
  ["--usage"],
  ["--version"],
  ["--show-config"],
  ["--col"],
  ["--colr", "x"],
  ["--what", "k-123"],
  ["--what=k-123"],
  ["-depth"],
  ["\u2014all"],
  ["\u2014Mark Twain"],
  [""],
  ["-"],
];

export function generateCases(count: number): Case[] {
  const pick = pickerFrom(seed);
  return Array.from({ length: count }, () => {
    const generated = makeCase(pick, KINDS, commandOptions);
    const { definition, argv, sources } = generated;
    addDependentOptions(pick, definition);
    if (pick([true, false, false, false])) {
      argv.splice(pick([...argv.keys(), argv.length]), 0, ...pick(EXTRA_ARGUMENTS));
    }
    if (definition.envPrefix) {
      for (const [name, text] of Object.entries(sources.env)) sources.env[`TOOL_${name}`] = text;
    }
    return generated;
  });
}

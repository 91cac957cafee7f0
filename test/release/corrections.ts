// The deliberate differences from the release b152cc0. Every other difference fails the tests.
import * as yaml from "yaml";
import type { Case } from "../support/programs";
import {
  expectMaskNote,
  expectNoHiddenOwner,
  expectOmissions,
  expectOwners,
} from "./clearer-errors";
import { expectDateNote } from "./date-note";
import type { ExampleTools } from "./example-tools";
import { expectMaskedValues } from "./masked-values";
import { withNewShellsInChoices, withNewShellsInText } from "./new-shells";
import { attempt, mapStrings, type Build, type Observation } from "./observations";

/** Returns what the release gives for a case, with the corrections further up the table applied. */
type Observe = (input: Case) => Promise<Observation>;

/** Each correction needs one of `text` and `expected`, and must change at least one generated case. */
export interface Correction {
  name: string;
  /** Rewrites every string that a generated program gives, and the output in the released docs. */
  text?: (released: string) => string;
  /** Returns what this build must give. For a case that it does not cover, that is `observe(input)`. */
  expected?: (input: Case, observe: Observe, actual: Observation) => Promise<Observation>;
}

/** Makes a `text` correction from pairs of old and new wording. */
const reword =
  (...pairs: [string | RegExp, string][]) =>
  (text: string) =>
    pairs.reduce((result, [before, after]) => result.replaceAll(before, after), text);

export const CORRECTIONS: Correction[] = [
  {
    name: "Messages use ordinary terms",
    text: reword(
      [
        "a switch takes no word after it",
        "a boolean flag does not take the next argument as its value",
      ],
      [
        "a counted flag takes no word after it",
        "a counted flag does not take the next argument as its value",
      ],
      [" takes no word after it", " takes no value"],
      [
        /unknown flag (.*); it belongs to the command (".*"), so put it after that/g,
        "the flag $1 belongs to the command $2, so put it after $2",
      ],
      ["this slice takes nothing; write a count", "a list needs a count; write a number"],
      ["this slice takes", "this list takes"],
      [" is ambiguous; it starts ", " is ambiguous; it matches "],
      ['; "" has none', ""],
      [/(; "[\w ]+" has) none/g, "$1 no subcommands"],
    ),
  },
  {
    name: "An argument that can only be a mistyped command is called an unknown command",
    text: reword(
      [
        /expected no arguments, got \d+; left over: ("(?:[^"\\]|\\.)*"|'[^']*').*?; (did you mean the command|the commands are) /g,
        "unknown command $1; $2 ",
      ],
      [/(unknown command .*; did you mean) the command/g, "$1"],
    ),
  },
  {
    name: "Advice has no example that a flag's bounds could forbid, and numbers are shown briefly",
    text: reword(
      [/it needs a unit; did you mean \S+s\?/g, "it needs a unit, such as s, m, h or d"],
      [/(write a (?:whole )?number[\w ]*), (?:such as 42|such as 1\.5|as in 1500)/g, "$1"],
      ["write a whole number with no comma", "write one whole number, with no comma"],
      [" and no spaces, as in 1h30m", " and no spaces"],
      [
        "write bytes as in 512, 10kB or 1.5GiB",
        "write a number of bytes, or a number with a unit such as kB, MB or GiB",
      ],
      [
        "write ISO 8601, as in 2026-03-04 or 2026-03-04T15:30:00Z",
        "write YYYY-MM-DD, or YYYY-MM-DDThh:mm:ssZ with a time",
      ],
      ["not a valid float64 (-1.79e308 to 1.79e308)", "not a valid float64"],
      // A cell in the table of `--show-config`.
      ["  2m0s  ", "  2m    "],
    ),
  },
  {
    name: "A misplaced flag that several subcommands have is attributed to the typed one",
    async expected(input, observe, actual) {
      const advice = /the flag (.*?) belongs to the command "(.*?)", so put it after "\2"/g;
      const messages = actual.parsed?.issues?.map(({ message }: any) => message).join("\n") ?? "";
      const typedOwners = new Map(
        [...messages.matchAll(advice)]
          .filter(([, , owner]) =>
            owner!.split(" ").every((name: string) => input.argv.includes(name)),
          )
          .map(([text, flag]) => [flag, text]),
      );
      return mapStrings(await observe(input), (text) =>
        text.replace(advice, (released, flag) => typedOwners.get(flag) ?? released),
      );
    },
  },
  { name: "Help lists PowerShell and Nushell for --completion", text: withNewShellsInText },
  {
    name: "describe() has PowerShell and Nushell among the choices of --completion",
    async expected(input, observe) {
      const released = await observe(input);
      if (!released.description) return released;
      return { ...released, description: withNewShellsInChoices(released.description) };
    },
  },
  {
    name: "Help says that a date with no zone is UTC",
    expected: async (input, observe, actual) => expectDateNote(await observe(input), actual),
  },
  {
    name: "Prose that starts with a typographic dash is an ordinary argument",
    async expected(input, observe) {
      // The stand-in has the dash further in, where the release did not take it for a flag.
      const [prose, standIn] = ["\u2014Mark Twain", "TMark \u2014wain"];
      const argv = input.argv.map(reword([prose, standIn]));
      return mapStrings(await observe({ ...input, argv }), reword([standIn, prose]));
    },
  },
  {
    name: 'The first value of a takes: "many" flag follows the rule of a plain string flag',
    async expected(input, observe) {
      const accepted: number[] = [];
      for (const [index, argument] of input.argv.entries()) {
        if (!/^[-\u2014]/.test(argument)) continue;
        const lacksValue = async (definition: object, argv: string[]) => {
          const { parsed } = await observeAsPlain(
            { ...input, definition, argv },
            observe,
            accepted,
          );
          return parsed?.issues?.some(
            (issue: any) => issue.code === "missing-value" && issue.index === index - 1,
          );
        };
        const isRefusedOnlyByMany = async (argv: string[]) =>
          (await lacksValue(input.definition, argv)) &&
          !(await lacksValue(withoutTakesMany(input.definition), argv));
        // For a default command's flag, the release took a later value such as "build" for a command
        // and reported an unknown flag. The missing value then shows only without the later arguments.
        const isUnknown = (await observeAsPlain(input, observe, accepted)).parsed?.issues?.some(
          (issue: any) => issue.code === "unknown-flag" && issue.index === index - 1,
        );
        if (await isRefusedOnlyByMany(isUnknown ? input.argv.slice(0, index + 1) : input.argv))
          accepted.push(index);
      }
      return observeAsPlain(input, observe, accepted);
    },
  },
  {
    name: "A flag is not attributed to a subcommand of a hidden default command",
    expected: async (input, observe) => expectNoHiddenOwner(await observe(input), input),
  },
  {
    name: "A flag of another command is attributed to that command",
    expected: async (input, observe, actual) => expectOwners(input, await observe(input), actual),
  },
  {
    name: "An issue that follows from another one is not printed",
    expected: async (input, observe, actual) => expectOmissions(await observe(input), actual),
  },
  {
    name: "Messages hide the value of an unknown flag",
    expected: async (input, observe, actual) =>
      expectMaskedValues(input, await observe(input), actual),
  },
  {
    name: "A note below the errors explains ***",
    expected: async (input, observe) => expectMaskNote(await observe(input)),
  },
  {
    name: "A deprecation warning names the variable or config key that gave the value",
    async expected(input, observe) {
      const released = await observe(input);
      if (!released.parsed?.ok) return released;
      const stderr = released.run!.stderr.replace(
        /^warning: --(\w+)(?= is deprecated)/gm,
        (start, key) => {
          if (released.origins[key] === "env")
            return `${start} (from the environment variable ${variableOf(released, key)})`;
          return released.origins[key] === "config"
            ? `${start} (from the config key "${key}")`
            : start;
        },
      );
      return { ...released, run: { ...released.run!, stderr } };
    },
  },
];

/** A correction that generated programs do not reach, because they read no files, for example. */
export interface CorrectedExample {
  name: string;
  observe: (tools: ExampleTools) => unknown;
  /** What this build must give. The release must give something else. */
  expected: unknown;
}

/** Makes the example for a config file, which gives either flags or a message. */
const configExample = (
  name: string,
  file: Parameters<ExampleTools["read"]>,
  expected: unknown,
): CorrectedExample => ({ name, observe: ({ read }) => read(...file), expected });

/** Stands in for a prerelease of yaml 3, which has no `Lexer`. */
const YAML_3 = Object.fromEntries(Object.entries(yaml).filter(([name]) => name !== "Lexer"));

export const CORRECTED_EXAMPLES: CorrectedExample[] = [
  configExample(
    "A prefix whose keys are all commented out counts as absent",
    [{ serverHost: "s=b" }, "a.yaml", "server:\n  # host: a\n"],
    { serverHost: "b" },
  ),
  configExample(
    "A prefix that is null counts as absent",
    [{ serverHost: "s=b" }, "a.json", '{"server": null}'],
    { serverHost: "b" },
  ),
  configExample(
    "A quoted string for a json flag stays a string",
    [{ deps: { type: "json", keyed: true } }, "a.toml", '[deps]\na = "2"\nb = "1.10"'],
    { deps: { a: "2", b: "1.10" } },
  ),
  configExample(
    "A quoted string for a json flag need not hold JSON",
    [{ rules: { type: "json", keyed: true } }, "a.json", '{"rules": {"semi": "error"}}'],
    { rules: { semi: "error" } },
  ),
  configExample(
    "Every numeric type reads TOML's notations for numbers",
    [{ max: "size", ratio: "f" }, "a.toml", "max = 1_000_000\nratio = 0x10"],
    { max: 1_000_000, ratio: 16 },
  ),
  configExample(
    "The text that YAML aliases expand to is limited",
    [
      { tags: "[]..s" },
      "a.yaml",
      `x-a: &a ${"x".repeat(100_000)}\ntags: [${Array(50).fill("*a")}]`,
    ],
    "a.yaml:2:128: aliases stand for more than 4000000 characters, which is the limit",
  ),
  configExample(
    "A message names a colon in an unquoted YAML value",
    [{ name: "s" }, "a.yaml", "name: Note: hi"],
    "a.yaml:1:7: nested mappings are not allowed in compact mappings; a value with a colon before a space needs quotes",
  ),
  configExample(
    "A message names a merge conflict",
    [{ n: "i" }, "a.toml", "<<<<<<< HEAD\nn = 1\n=======\nn = 2\n>>>>>>> topic\n"],
    "a.toml:1:1: this is a conflict marker; resolve the merge conflict, and remove its markers",
  ),
  configExample(
    "A message names a Markdown fence",
    [{ n: "i" }, "a.yaml", "```yaml\nn: 1\n```\n"],
    "a.yaml:1:1: this is a code fence; remove the lines with ```, which are Markdown",
  ),
  configExample(
    "A message names a backslash in JSON",
    [{ dir: "s" }, "a.json", '{"dir": "C:\\users"}'],
    "a.json:1:9: this escape is not valid; a backslash starts an escape, so write it as \\\\",
  ),
  configExample(
    "A message names a backslash in TOML",
    [{ dir: "s" }, "a.toml", 'dir = "C:\\users"'],
    "a.toml:1:11: this is not valid TOML: invalid character in escape sequence; a backslash in double quotes starts an escape; write it as \\\\, or use single quotes",
  ),
  configExample(
    "A message names a leading zero",
    [{ n: "i" }, "a.json", '{"n":080}'],
    "a.json:1:7: expected a comma; a number cannot have a leading zero; remove the zero, or put the value in double quotes",
  ),
  configExample(
    "A message names a missing digit before a decimal point",
    [{ n: "f" }, "a.json", '{"n":.5}'],
    "a.json:1:6: this is not JSON; a number needs a digit on each side of its decimal point, as in 0.5",
  ),
  configExample(
    "A message names a # comment in JSON",
    [{}, "a.json", "# note\n{}"],
    "a.json:1:1: this is not JSON; a comment in a JSON file starts with //",
  ),
  configExample(
    "A message names a ; comment in TOML",
    [{}, "a.toml", "; note"],
    "a.toml:1:1: this is not valid TOML: unexpected character; a comment in TOML starts with #",
  ),
  configExample(
    "A message says that a flag's key cannot be a prefix",
    [{ cache: "b", cacheDir: "s" }, "a.yaml", "cache: { dir: a }"],
    'a.yaml:1:8: --cache: expected one value, got a table; "cache" is a flag, so it cannot be a prefix: write "cacheDir" as one key',
  ),
  configExample(
    "A file that has only comments needs no parser",
    [{ n: "i=1" }, ".shiprc", "# n: 2\n", { parsers: { yaml: {} } }],
    { n: 1 },
  ),
  configExample(
    "An unusable parser, such as yaml 3, is refused with advice for the user and the author",
    [{ n: "i" }, "a.yaml", "n: 1", { parsers: { yaml: YAML_3 } }],
    'a.yaml: reading YAML needs the package "yaml", which must have a version from 2.3 and below 3; write the config as JSON, or ask the program\'s author to depend on yaml@2',
  ),
  configExample(
    "Only YAML gets the advice to put quotes around a list",
    [{ name: "s" }, "a.json", '{"name": ["a"]}'],
    "a.json:1:10: --name: expected one value, got a list",
  ),
  configExample(
    "The message for a required flag names its config key",
    [{ to: { type: "s", required: true } }, "a.json", "{}"],
    '--to <string> is required; give it, or set "to" in a config file',
  ),
  configExample(
    "The message for a repeated key says where it is already set",
    [{ n: "i" }, "a.json", '{"n":1,"n":2}'],
    'a.json:1:8: the key "n" is repeated; it is already set at a.json:1:2',
  ),
  configExample(
    "The message for a file without keys says what was expected",
    [{}, "a.json", "[1]"],
    "a.json: expected keys and their values, not a list or a single value",
  ),
  ...(
    [
      ["A list's default", "[]..s=a", /use the option default: \[/],
      ["A default that is not a list", { type: "[]..s", default: "a" }, /expected a list$/],
      ["A type that is not registered", "file", /pass \{ types: builtins/],
      ["An invalid short name", { type: "s", short: "-k" }, /use the option names/],
      ["A required flag's default", { type: "s=a", required: true }, /cannot have a default/],
      ["A reference to an unknown flag", { type: "s", needs: ["z"] }, /refers to an unknown flag/],
    ] as const
  ).map(([mistake, flag, advice]): CorrectedExample => ({
    name: `${mistake} gets plainer advice`,
    observe: ({ compile }) => advice.test(attempt(() => compile({ flag })).thrown),
    expected: true,
  })),
  {
    name: "The schema accepts a float32 at its lower bound",
    observe: ({ schemaAccepts }) => schemaAccepts({ n: "f32(0.1..1)" }, { n: 0.1 }),
    expected: true,
  },
  {
    name: "The schema accepts a float among its choices",
    observe: ({ schemaAccepts }) => schemaAccepts({ n: "f(0.5|1.0)" }, { n: 1 }),
    expected: true,
  },
  {
    name: "The schema accepts a dotted key",
    observe: ({ schemaAccepts }) => schemaAccepts({ serverHost: "s" }, { "server.host": "a" }),
    expected: true,
  },
  {
    name: 'The schema follows unknownKeys: "ignore"',
    observe: ({ schemaAccepts }) =>
      schemaAccepts({}, { other: 1 }, { name: "ship", unknownKeys: "ignore" }),
    expected: true,
  },
  {
    name: "The schema refuses the config flag's own key",
    observe: ({ schemaAccepts }) =>
      schemaAccepts({ config: "s" }, { config: "a" }, { flag: "config" }),
    expected: false,
  },
  {
    name: "A ~ in a path is the HOME that the caller passed",
    observe: ({ compile }) =>
      compile({ out: "path" }).parse(["--out=~/a"], { env: { HOME: "/elsewhere" } }).flags,
    expected: { out: "/elsewhere/a" },
  },
  {
    name: "A CR alone ends a comment in a signature",
    observe: ({ execute }) => execute("--script", "x", "--json", "--", "# Help.\r--n:i=1\r"),
    expected: '{"n":1}\n',
  },
  {
    name: "stringify leaves out a secret that the child's sources give",
    observe: ({ compile }) => {
      const cli = compile({ token: { type: "s", secret: true, env: "TOKEN" } });
      return cli.stringify(cli.parse(["--token=a"]), { env: { TOKEN: "a" } });
    },
    expected: [],
  },
  {
    name: "A deprecation warning names the file that gave the value",
    observe: ({ warnings }) =>
      warnings({ old: { type: "s", deprecated: "use --new" } }, "a.yaml", "old: a"),
    expected: "warning: a.yaml:1:6: --old is deprecated: use --new\n",
  },
];

/** The environment variable of the flag `key`, in the command that was parsed. */
function variableOf({ parsed, description }: Observation, key: string) {
  const path = [description];
  for (const name of parsed!.value.command.split(" ").filter(Boolean)) {
    path.push(path.at(-1).commands.find((command: any) => command.name === name));
  }
  return path.flatMap(({ flags }) => flags).findLast((flag) => flag.key === key).env;
}

/** What the release would give if it saw no dash at the start of the arguments at `indexes`. */
async function observeAsPlain(input: Case, observe: Observe, indexes: number[]) {
  if (indexes.length === 0) return observe(input);
  // No generated argument, message or help text has these letters.
  const argv = input.argv.map((argument, index) =>
    indexes.includes(index) ? argument.replace(/^-/, "Q").replace(/^\u2014/, "\u00d8") : argument,
  );
  const observation = await observe({ ...input, argv });
  return mapStrings(observation, reword(["Q", "-"], ["\u00d8", "\u2014"]));
}

function withoutTakesMany(definition: object) {
  return JSON.parse(JSON.stringify(definition), (_key, value) =>
    value?.takes === "many"
      ? { ...value, type: "[]..s", takes: undefined, repeat: undefined }
      : value,
  );
}

/**
 * Returns what parsing this build's `stringify` output must give, from what the release's gave. A
 * secret that the sources supply is now left out of argv, so it has its value but is not in `uses`.
 */
export function correctReadBack({ definition }: Case, released: any, actual: any) {
  if (!released.uses || !actual.uses) return released;
  const path: any[] = [definition];
  for (const name of released.command.split(" ").filter(Boolean))
    path.push(path.at(-1).commands[name]);
  const isLeftOutSecret = (key: string) =>
    path.findLast(({ flags }) => flags?.[key])?.flags[key].secret &&
    !actual.uses.some(({ flag }: any) => flag === key);
  return { ...released, uses: released.uses.filter(({ flag }: any) => !isLeftOutSecret(flag)) };
}

/** Applies the `text` corrections to output that a release printed. */
export function correctText(released: string) {
  return CORRECTIONS.reduce((text, correction) => correction.text?.(text) ?? text, released);
}

/** Returns what this build must give for a case, with the given corrections applied. */
export function expectedObservation(
  input: Case,
  release: Build,
  actual: Observation,
  corrections = CORRECTIONS,
) {
  const corrected = corrections.reduce<Observe>(
    (observe, { text, expected }) =>
      async (next) =>
        expected ? expected(next, observe, actual) : mapStrings(await observe(next), text!),
    release.observe,
  );
  return corrected(input);
}

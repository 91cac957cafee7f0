// The deliberate differences from the release b152cc0. Every other difference fails the tests.
import type { Case } from "../support/programs";
import { expectDateNote } from "./date-note";
import { expectMaskedValues } from "./masked-values";
import { mapStrings, type Build, type Observation } from "./observations";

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
      ["this slice takes", "this list takes"],
      [" is ambiguous; it starts ", " is ambiguous; it matches "],
      ['; "" has none', ""],
      [/(; "[\w ]+" has) none/g, "$1 no subcommands"],
    ),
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
        const lacksValue = async (definition: object) => {
          const { parsed } = await observeAsPlain({ ...input, definition }, observe, accepted);
          return parsed?.issues?.some(
            (issue) => issue.code === "missing-value" && issue.index === index - 1,
          );
        };
        if (
          (await lacksValue(input.definition)) &&
          !(await lacksValue(withoutTakesMany(input.definition)))
        ) {
          accepted.push(index);
        }
      }
      return observeAsPlain(input, observe, accepted);
    },
  },
  {
    name: "Messages hide the value of an unknown flag",
    expected: async (input, observe, actual) =>
      expectMaskedValues(input, await observe(input), actual),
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

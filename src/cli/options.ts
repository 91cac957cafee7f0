import { didYouMean } from "../command/define/check-definition";
import { show } from "../text/visible-text";

const MODES = ["--shell", "--lint", "--explain", "--list-types"] as const;
const SWITCHES: readonly string[] = [...MODES, "--json", "--help", "--version"];
const VALUED = ["--types", "--name"];

export interface Options {
  readonly mode: (typeof MODES)[number] | "--help" | "--version" | undefined;
  readonly json: boolean;
  readonly name: string | undefined;
  readonly typeFiles: readonly string[];
  /** The format and its arguments, or for `--lint` the formats. */
  readonly operands: readonly string[];
}

/** The executable was called wrongly. */
export class UsageError extends Error {}

/** Options end at the format. Where no values follow it, they may also come after it. */
export function readOptions(argv: readonly string[]): Options {
  const switches = new Set<string>();
  const values: (readonly [option: string, value: string])[] = [];
  const operands: string[] = [];
  let index = 0;
  for (; index < argv.length; index++) {
    const word = argv[index] === "-h" ? "--help" : (argv[index] ?? "");
    if (word === "--") {
      index++;
      break;
    }
    const [, option = "", attached] = /^(-[^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (option === "") {
      if (!switches.has("--lint") && !switches.has("--explain")) break;
      operands.push(word);
    } else if (VALUED.includes(option)) {
      values.push([option, attached ?? argv[++index] ?? refuse(`${option} needs a value`)]);
    } else if (SWITCHES.includes(option)) {
      if (attached !== undefined) refuse(`${option} takes no value`);
      switches.add(option);
    } else {
      refuse(`unknown option ${show(option)}${didYouMean(option, [...SWITCHES, ...VALUED])}`);
    }
  }

  const valuesOf = (wanted: string): string[] =>
    values.flatMap(([option, value]) => (option === wanted ? value : []));
  return {
    mode: modeOf(switches),
    json: switches.has("--json"),
    name: valuesOf("--name").at(-1),
    typeFiles: valuesOf("--types"),
    operands: operands.concat(argv.slice(index)),
  };
}

function modeOf(switches: ReadonlySet<string>): Options["mode"] {
  if (switches.has("--help")) return "--help";
  if (switches.has("--version")) return "--version";
  const [mode, other] = MODES.filter((candidate) => switches.has(candidate));
  if (other) refuse(`${mode} cannot be used with ${other}`);
  if (mode === "--shell" && switches.has("--json")) refuse("--shell cannot be used with --json");
  return mode;
}

export function refuse(message: string): never {
  throw new UsageError(message);
}

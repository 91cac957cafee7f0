import fc from "fast-check";
import { command } from "../../src";
import "./seed";

/** A flag's options, values for it on argv and in the environment, and values for it in a config. */
export type Kind = [options: object, texts: string[], configured: unknown[]];

/** The kinds of flag that the release 23d601b supports. */
export const RELEASED_KINDS: Kind[] = [
  [{ type: "b" }, ["true", "false"], [true, false, "no"]],
  [{ type: "b", default: true }, ["false"], [true, false]],
  [{ type: "b", default: null }, ["true"], [false, null]],
  [{ type: "i", count: true }, ["2", "0"], [3]],
  [{ type: "i=80" }, ["80", "-5", "1"], [80, 2]],
  [{ type: "s" }, ["x", "build", "-zz"], ["y"]],
  [{ type: "s", required: true }, ["x"], ["y"]],
  [{ type: "s", takes: "any" }, ["x", "-a", "--"], ["y"]],
  [{ type: "s", bare: true }, ["x"], [true, "y"]],
  [{ type: "s(x|y)=y", takes: "attached", bare: "x" }, ["x", "y"], [true]],
  [{ type: "[]2i" }, ["1", "1 2"], [[3, 4]]],
  [{ type: "[]..s", separator: "," }, ["x", "x,y"], [["p,q"], []]],
  [{ type: "[]..s", bare: [] }, ["x"], [["p"], []]],
  [{ type: "[]..s", bare: ["all"], default: ["d"] }, ["x"], [true]],
  [{ type: "[]1..2s", takes: "many" }, ["x", "y"], [["p"]]],
  [{ type: "i", keyed: true }, ["k=1", "j=2"], [{ k: 5 }]],
];

export const ALL_KINDS: Kind[] = [
  ...RELEASED_KINDS,
  [{ type: "s", bare: true, negated: false }, ["x"], [false, true]],
  [{ type: "s(x|y)=y", negated: "x" }, ["x", "y"], [false]],
  [
    { type: "[]..s", separator: ",", negated: [], default: ["d"] },
    ["x", "x,y", ""],
    [false, ["p"]],
  ],
  [{ type: "[]..s", merge: true }, ["x", "y"], [["p"], []]],
  [{ type: "[]2..s", merge: true, separator: ",", negated: [] }, ["x", "x,y"], [["p"], false]],
  [{ type: "i", merge: true, keyed: true }, ["k=1", "j=2"], [{ k: 5 }]],
  [{ type: "[]2s", repeat: true }, ["x y"], [[["p", "q"]], []]],
  [{ type: "[]1..s", repeat: true, takes: "many" }, ["x", "y"], [[["p"]]]],
  [{ type: "b", takes: "boolean" }, ["true", "false"], [false]],
  [{ type: "s", keyed: true, bare: true }, ["k", "k=v"], [{ j: true }]],
  [{ type: "i", count: true, default: 1 }, ["1", "3"], [2]],
];

const KEYS = ["all", "base", "color", "depth", "edit"];
const COMMANDS = ["dev", "build"];
const ARGS = [undefined, "[]..s", "[]..s", "from?:i to:i=10"];

/** Returns extra options for a generated command, given the keys of its flags. */
type More = (pick: Pick, isRoot: boolean, keys: string[]) => object;

export interface Case {
  definition: any;
  argv: string[];
  sources: { env: Record<string, string>; config?: object };
}

/** Generates a valid program with nested commands, groups and defaults, plus an argv and sources for it. */
export function programCase(kinds: Kind[], more: More = () => ({})) {
  return fc
    .integer({ min: 1, max: 2 ** 31 - 2 })
    .map((seed) => makeCase(pickerFrom(seed), kinds, more))
    .filter(({ definition }) => isValid(definition));
}

export type Pick = <Item>(items: readonly Item[]) => Item;

/** Returns a function that picks items pseudo-randomly, in the same sequence for the same seed. */
export function pickerFrom(seed: number): Pick {
  let state = seed;
  return (items) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return items[(Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % items.length]!;
  };
}

function isValid(definition: object) {
  try {
    return Boolean(command(definition));
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** Generates one case. Unlike `programCase`, it may return a definition that is invalid. */
export function makeCase(pick: Pick, kinds: Kind[], more: More): Case {
  const oneIn = (count: number) => pick([true, ...Array(count - 1).fill(false)]);
  const sources: Case["sources"] & { config: any } = { env: {}, config: {} };
  const occurrencesAt = new Map<object, string[][]>();

  function makeCommand(depth: number, inherited: string[], inheritedOccurrences: string[][]): any {
    const own = KEYS.filter((key) => oneIn(inherited.includes(key) ? 6 : 2));
    const keys = [...new Set([...own, ...inherited])];
    const occurrences = [...inheritedOccurrences];
    const flags = own.map((key) => {
      const [options, texts, configured] = pick(kinds);
      const short = pick([undefined, key[0], key[0], "p"]);
      const name = () => pick([`--${key}`, `-${short ?? `-${key}`}`]);
      occurrences.push([name()], [name(), ...pick(texts).split(" ")], [`${name()}=${pick(texts)}`]);
      if (oneIn(3)) occurrences.push([`--no-${key}`], [name(), pick(texts), pick(texts)]);
      if (oneIn(3)) sources.env[key.toUpperCase()] = pick(texts);
      if (oneIn(4)) sources.config[key] = pick(configured);
      const needs = oneIn(8) ? [pick(keys)] : undefined;
      return [key, { ...options, short, needs, env: pick([undefined, key.toUpperCase()]) }];
    });
    const node: any = { flags: Object.fromEntries(flags), ...more(pick, depth === 0, keys) };
    for (const rule of ["exclusive", "together"]) {
      const group = [...new Set([pick(keys), pick(keys), pick(keys)])];
      if (group.length > 1 && oneIn(3)) node[rule] = [group];
    }
    if (oneIn(depth * 4 + 2)) {
      node.commands = Object.fromEntries(
        COMMANDS.map((name) => [name, makeCommand(depth + 1, keys, occurrences)]),
      );
      if (oneIn(2)) node.defaultCommand = "dev";
    }
    if (!node.defaultCommand) node.args = pick(ARGS);
    if (node.args && oneIn(3))
      Object.assign(
        node,
        pick<object>([{ flagsFirst: true }, { unknownFlags: "args" }, { rest: "[]..s" }]),
      );
    occurrencesAt.set(node, occurrences);
    return node;
  }

  const definition = makeCommand(0, [], []);
  const argv: string[] = [];
  const extraArguments = [
    ["1"],
    ["x"],
    ["--"],
    ["-5"],
    ["-ab"],
    ["-pa"],
    ["--what"],
    ["build"],
    ["help"],
  ];
  for (let node = definition; node;) {
    const occurrences = occurrencesAt.get(oneIn(3) ? (node.commands?.dev ?? node) : node)!;
    for (let left = pick([0, 1, 1, 2, 3]); left > 0; left--) {
      argv.push(...pick(occurrences.length === 0 || oneIn(5) ? extraArguments : occurrences));
    }
    const name = pick([...COMMANDS, ""]);
    node = node.commands?.[name];
    if (node) argv.push(name);
  }
  return { definition, argv, sources };
}

/** Copies a definition without its default commands. */
export function withoutDefaults(node: any): any {
  const commands = Object.entries(node.commands ?? {}).map(([name, child]) => [
    name,
    withoutDefaults(child),
  ]);
  return { ...node, defaultCommand: undefined, commands: Object.fromEntries(commands) };
}

/** Returns the flag groups that a parse result violates, judging from its values and origins alone. */
export function brokenGroups(definition: any, cli: any, argv: string[], sources: object) {
  const [result, origins] = [cli.parse(argv, sources), cli.origins(argv, sources)];
  const nodes = [definition];
  for (const name of result.command.split(" ").filter(Boolean))
    nodes.push(nodes.at(-1).commands[name]);
  const flags = Object.assign({}, ...nodes.map((node) => node.flags));
  const isOff = ({ type, count, negated }: any, value: unknown) =>
    negated === undefined
      ? (type === "b" || count) && !value
      : JSON.stringify(negated) === JSON.stringify(value);
  const isGiven = (key: string) =>
    origins[key] !== "default" && !isOff(flags[key], result.flags[key]);
  const groups = (rule: string): string[][] => nodes.flatMap((node) => node[rule] ?? []);
  return [
    ...groups("exclusive").filter((keys) => keys.filter(isGiven).length > 1),
    ...groups("atLeastOne").filter((keys) => !keys.some(isGiven)),
    ...groups("together").filter((keys) => keys.some(isGiven) && !keys.every(isGiven)),
    ...Object.keys(flags).filter(
      (key) => isGiven(key) && flags[key].needs?.every(isGiven) === false,
    ),
  ];
}

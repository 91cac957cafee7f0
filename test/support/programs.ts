import fc from "fast-check";
import { command } from "../../src";
import "./seed";

/** A flag's options, values for it on argv and in the environment, and values for it in a config. */
export type Kind = [options: object, texts: string[], configured: unknown[]];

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

/** Further options for a command with these keys of flags. */
type More = (pick: Pick, isRoot: boolean, keys: string[]) => object;

export interface Case {
  definition: any;
  argv: string[];
  sources: { env: Record<string, string>; config?: object };
}

/** A valid program of up to three levels with groups and defaults, and a line and sources for it. */
export function programCase(kinds: Kind[], more: More = () => ({})) {
  return fc
    .integer({ min: 1, max: 2 ** 31 - 2 })
    .map((seed) => makeCase(pickerFrom(seed), kinds, more))
    .filter(({ definition }) => isValid(definition));
}

export type Pick = <Item>(items: readonly Item[]) => Item;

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
  const usesAt = new Map<object, string[][]>();

  function makeLevel(depth: number, inherited: string[], usesAbove: string[][]): any {
    const own = KEYS.filter((key) => oneIn(inherited.includes(key) ? 6 : 2));
    const keys = [...new Set([...own, ...inherited])];
    const uses = [...usesAbove];
    const flags = own.map((key) => {
      const [options, texts, configured] = pick(kinds);
      const short = pick([undefined, key[0], key[0], "p"]);
      const name = () => pick([`--${key}`, `-${short ?? `-${key}`}`]);
      uses.push([name()], [name(), ...pick(texts).split(" ")], [`${name()}=${pick(texts)}`]);
      if (oneIn(3)) uses.push([`--no-${key}`], [name(), pick(texts), pick(texts)]);
      if (oneIn(3)) sources.env[key.toUpperCase()] = pick(texts);
      if (oneIn(4)) sources.config[key] = pick(configured);
      const needs = oneIn(8) ? [pick(keys)] : undefined;
      return [key, { ...options, short, needs, env: pick([undefined, key.toUpperCase()]) }];
    });
    const level: any = { flags: Object.fromEntries(flags), ...more(pick, depth === 0, keys) };
    for (const rule of ["exclusive", "together"]) {
      const group = [...new Set([pick(keys), pick(keys), pick(keys)])];
      if (group.length > 1 && oneIn(3)) level[rule] = [group];
    }
    if (oneIn(depth * 4 + 2)) {
      level.commands = Object.fromEntries(
        COMMANDS.map((name) => [name, makeLevel(depth + 1, keys, uses)]),
      );
      if (oneIn(2)) level.defaultCommand = "dev";
    }
    if (!level.defaultCommand) level.args = pick(ARGS);
    if (level.args && oneIn(3))
      Object.assign(
        level,
        pick<object>([{ flagsFirst: true }, { unknownFlags: "args" }, { rest: "[]..s" }]),
      );
    usesAt.set(level, uses);
    return level;
  }

  const definition = makeLevel(0, [], []);
  const argv: string[] = [];
  const strays = [["1"], ["x"], ["--"], ["-5"], ["-ab"], ["-pa"], ["--what"], ["build"], ["help"]];
  for (let level = definition; level;) {
    const uses = usesAt.get(oneIn(3) ? (level.commands?.dev ?? level) : level)!;
    for (let left = pick([0, 1, 1, 2, 3]); left > 0; left--) {
      argv.push(...pick(uses.length === 0 || oneIn(5) ? strays : uses));
    }
    const name = pick([...COMMANDS, ""]);
    level = level.commands?.[name];
    if (level) argv.push(name);
  }
  return { definition, argv, sources };
}

export function withoutDefaults(level: any): any {
  const commands = Object.entries(level.commands ?? {}).map(([name, child]) => [
    name,
    withoutDefaults(child),
  ]);
  return { ...level, defaultCommand: undefined, commands: Object.fromEntries(commands) };
}

/** The groups that a line's result breaks, judged from its values and origins alone. */
export function brokenGroups(definition: any, cli: any, argv: string[], sources: object) {
  const [line, origins] = [cli.parse(argv, sources), cli.origins(argv, sources)];
  const levels = [definition];
  for (const name of line.command.split(" ").filter(Boolean))
    levels.push(levels.at(-1).commands[name]);
  const flags = Object.assign({}, ...levels.map((level) => level.flags));
  const isOff = ({ type, count, negated }: any, value: unknown) =>
    negated === undefined
      ? (type === "b" || count) && !value
      : JSON.stringify(negated) === JSON.stringify(value);
  const isGiven = (key: string) =>
    origins[key] !== "default" && !isOff(flags[key], line.flags[key]);
  const groups = (rule: string): string[][] => levels.flatMap((level) => level[rule] ?? []);
  return [
    ...groups("exclusive").filter((keys) => keys.filter(isGiven).length > 1),
    ...groups("atLeastOne").filter((keys) => !keys.some(isGiven)),
    ...groups("together").filter((keys) => keys.some(isGiven) && !keys.every(isGiven)),
    ...Object.keys(flags).filter(
      (key) => isGiven(key) && flags[key].needs?.every(isGiven) === false,
    ),
  ];
}

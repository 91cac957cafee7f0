import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { command } from "../../src";
import { parseLines } from "../support/vectors";
import { describeWithData } from "./folder";

interface Shape {
  names: string[];
  values: number;
  optional?: boolean;
  variadic?: boolean;
  counts?: boolean;
}

function flagFor({ names, values, optional, variadic, counts }: Shape) {
  if (values === 0) return counts ? { names, type: "i", count: true } : { names, type: "b" };
  const type = variadic ? "[]1..s" : values > 1 ? `[]${values}s` : "s";
  return { names, type, takes: variadic ? "many" : undefined, bare: optional || undefined };
}

/** Lists each way to give a flag under `name`, with the value that it must parse to. */
function occurrences(
  { values, optional, variadic, counts }: Shape,
  name: string,
): [string[], unknown][] {
  if (values === 0) return counts ? [[[name, name], 2]] : [[[name], true]];
  const argv = Array.from({ length: variadic ? 2 : values }, (_, index) => `value${index}`);
  const forms: [string[], unknown][] = [[[name, ...argv], argv.length > 1 ? argv : argv[0]]];
  if (argv.length === 1) forms.push([[`${name}=value0`], "value0"]);
  if (argv.length === 1 && /^-.$/.test(name)) forms.push([[`${name}value0`], "value0"]);
  return optional ? [...forms, [[name], true]] : forms;
}

describeWithData("real-tools", "real tools", (folder) => {
  for (const { tool, commands } of parseLines(readFileSync(join(folder, "tools.jsonl"), "utf8"))) {
    it(`${tool} can be declared in full, and parses every name of every flag`, () => {
      const definition: any = { name: tool, version: "1" };
      const flagKey = (path: string[], index: number) => `f${path.length}x${index}`;
      for (const { path, flags, wraps } of commands) {
        const node = path.reduce(
          (parent: any, name: string) => ((parent.commands ??= Object.create(null))[name] ??= {}),
          definition,
        );
        node.flags = Object.fromEntries(
          flags.map((shape: Shape, index: number) => [flagKey(path, index), flagFor(shape)]),
        );
        Object.assign(node, { args: "[]..s", flagsFirst: wraps });
      }
      const cli: any = command(definition);
      expect(cli.describe().name).to.equal(tool);

      for (const { path, flags, wraps } of commands) {
        flags.forEach((shape: Shape, index: number) => {
          for (const [argv, value] of shape.names.flatMap((name) => occurrences(shape, name))) {
            const result = cli.parse([...path, ...argv]);
            const found = [result.command, result.flags[flagKey(path, index)], result.args];
            expect(found, [...path, ...argv].join(" ")).to.eql([path.join(" "), value, [[]]]);
            expect(cli.parse(cli.stringify(result))).to.eql(result);
          }
        });
        const wrapped = ["wrapped", ...flags.flatMap(({ names }: Shape) => names), "--", "--help"];
        if (wraps) expect(cli.parse([...path, ...wrapped]).args).to.eql([wrapped]);
      }
    });
  }
});

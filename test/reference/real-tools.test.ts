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

/** Each way to give a flag, with the value that it must have. */
function usesOf(
  { values, optional, variadic, counts }: Shape,
  name: string,
): [string[], unknown][] {
  if (values === 0) return counts ? [[[name, name], 2]] : [[[name], true]];
  const words = Array.from({ length: variadic ? 2 : values }, (_, order) => `value${order}`);
  const uses: [string[], unknown][] = [[[name, ...words], words.length > 1 ? words : words[0]]];
  if (words.length === 1) uses.push([[`${name}=value0`], "value0"]);
  if (words.length === 1 && /^-.$/.test(name)) uses.push([[`${name}value0`], "value0"]);
  return optional ? [...uses, [[name], true]] : uses;
}

describeWithData("real-tools", "real tools", (folder) => {
  for (const { tool, commands } of parseLines(readFileSync(join(folder, "tools.jsonl"), "utf8"))) {
    it(`${tool} is declared whole, and reads every spelling of every flag`, () => {
      const definition: any = { name: tool, version: "1" };
      const keyOf = (path: string[], order: number) => `f${path.length}x${order}`;
      for (const { path, flags, wraps } of commands) {
        const level = path.reduce(
          (parent: any, name: string) => ((parent.commands ??= Object.create(null))[name] ??= {}),
          definition,
        );
        level.flags = Object.fromEntries(
          flags.map((shape: Shape, order: number) => [keyOf(path, order), flagFor(shape)]),
        );
        Object.assign(level, { args: "[]..s", flagsFirst: wraps });
      }
      const cli: any = command(definition);
      expect(cli.describe().name).to.equal(tool);

      for (const { path, flags, wraps } of commands) {
        flags.forEach((shape: Shape, order: number) => {
          for (const [words, value] of shape.names.flatMap((name) => usesOf(shape, name))) {
            const line = cli.parse([...path, ...words]);
            const found = [line.command, line.flags[keyOf(path, order)], line.args];
            expect(found, [...path, ...words].join(" ")).to.eql([path.join(" "), value, [[]]]);
            expect(cli.parse(cli.stringify(line))).to.eql(line);
          }
        });
        const wrapped = ["wrapped", ...flags.flatMap(({ names }: Shape) => names), "--", "--help"];
        if (wraps) expect(cli.parse([...path, ...wrapped]).args).to.eql([wrapped]);
      }
    });
  }
});

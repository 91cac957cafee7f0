import { expect } from "chai";
import fc from "fast-check";
import { builtins } from "../../src";
import { staticType } from "../../src/cli/explain";
import { checkFormat } from "../../src/runtime/slot";
import { anyFormat, constrainedFormat } from "../support/arbitraries";
import { checkTypes, compileModules } from "../support/compiler";
import { INVALID, VALID } from "./format-table";

const preamble = `
import { builtins, compile, defineType, fromSchema, oneOf, parse, type Ref, type Registry, type Values } from "argform";
import { extras } from "argform/extras";`;
const call = (format: string) => `const value = parse(${JSON.stringify(format)}, []);`;
const formatError = (text: string) =>
  new RegExp(`Invalid format: .*${text.replace(/\W/g, "\\$&")}`);

describe("the type-level parser", () => {
  checkTypes(preamble, [
    ...VALID.map(([format, type]) => [call(format), type] as const),
    ...INVALID.map(([format, , , , message]) => [call(format), formatError(message)] as const),
    [
      call("is[]2f32*b".repeat(25)),
      `[${Array(25).fill("number, string, [number, number], Ref<boolean>").join(", ")}]`,
    ],
    [
      `${call(Array.from({ length: 100 }, (_, n) => `label${n}:[]2i64`).join(" "))} const last = value.label99;`,
      "[bigint, bigint]",
    ],
    ["const value = parse(String(1), []);", "LooseValues"],
    ["const value = parse(`[]${Number(1)}i` as const, []);", "LooseValues"],
    ['const value = parse(Date.now() ? "i" : "ss", []);', "[number] | [string, string]"],
    ['const value: Values<"is"> = [1, ""];', "[number, string]"],
    [
      'const form = compile("a:i"); const result = form.safeParse([]); const a = result.ok && result.value.a;',
      "number | false",
    ],
    ['compile("is").stringify([1, 2]);', /'number' is not assignable to type 'string'/],
    ['const types: Registry = extras; const value = parse("x", [], { types });', "LooseValues"],
    [
      `const wide = { name: "", parse: (text: string) => BigInt(text), format: (n: bigint) => String(n) };
       const types = builtins.with(defineType({ code: "n", name: "", parse: (text) => Number(text), sizes: { 64: wide } }));
       const value = parse("n n64", [], { types });`,
      "[number, bigint]",
    ],
    ['compile("c32");', formatError("no bit size 32")],
    [
      `const value = parse("durdur64ip4 cidr url date size", [], { types: extras });`,
      "[number, bigint, string, Cidr, URL, Date, number]",
    ],
    ['parse("ip5", [], { types: extras });', formatError("type 'ip' has no bit size 5")],
    [
      `const types = builtins.with(oneOf("lvl", ["debug", "info"])); const value = compile("[]..lvl", { types }).parse();`,
      '[("debug" | "info")[]]',
    ],
    [
      `import { z } from "zod"; import * as v from "valibot";
       const types = builtins.with(fromSchema("len", z.string().transform((text) => text.length)), fromSchema("on", v.literal("x")));
       const value = parse("len on", [], { types });`,
      '[number, "x"]',
    ],
    [
      `const pct = defineType({ code: "pct", name: "", parse: (text) => text.length, format: (n) => n.toFixed(), bits: [32, 64] });
       const any = defineType({ code: "any", name: "", parse: (text) => [text], bits: (n) => n > 0, sizes: { 1: { name: "", parse: (text) => text } } });
       const value = parse("pct pct32 any7 any1", [], { types: builtins.with(pct, any) });`,
      "[number, number, string[], string]",
    ],
    [
      'parse("pct8", [], { types: builtins.with(defineType({ code: "pct", name: "", parse: Number })) });',
      formatError("type 'pct' has no bit size 8"),
    ],
  ]);

  it("agrees with the run-time parser on what is a constraint or a default", () => {
    const formats = fc.sample(constrainedFormat, 600);
    const results = compileModules(formats.map((format) => `${preamble}\n${call(format)}`));
    formats.forEach((format, index) => {
      const { issues } = checkFormat(format, builtins);
      expect(results[index]!.errors.length > 0, format).to.equal(issues.length > 0);
    });
  });

  it("agrees with the run-time parser on generated formats", () => {
    const formats = fc.sample(anyFormat, 600);
    const results = compileModules(formats.map((format) => `${preamble}\n${call(format)}`));
    formats.forEach((format, index) => {
      const { slots, issues } = checkFormat(format, builtins);
      const { errors, hover } = results[index]!;
      expect(errors.length > 0, JSON.stringify(format)).to.equal(issues.length > 0);
      if (issues.length > 0) return;
      const types = slots.map((slot) => staticType(slot).replace(/\{.*?\}/g, "Complex"));
      const members = slots.map(({ label }, index) => `${label}: ${types[index]};`);
      const expected = slots[0]!.label ? `{ ${members.join(" ")} }` : `[${types.join(", ")}]`;
      expect(hover!.replaceAll('"', ""), format).to.equal(expected.replaceAll('"', ""));
    });
  });
});

import { expect } from "chai";
import { Linter, RuleTester } from "eslint";
import { parser } from "typescript-eslint";
import { builtins, oneOf } from "../../src";
import plugin from "../../src/eslint";

const imports = 'import { builtins, command, compile, parse } from "argform";\n';
const settings = { argform: { types: builtins.with(oneOf("lvl", ["a"])) } };
const typescript = { parser };

/**
 * Builds a case with one finding. `«…»` marks the text that the rule must underline. `fix` and each
 * entry of `suggest` are the texts that must replace it.
 */
function invalid(
  marked: string,
  { fix = "", suggest = [] as string[], ...rest }: Record<string, any> = {},
) {
  const [before = "", underlined = "", after = ""] = marked.split(/[«»]/);
  const positionAfter = (text: string) => [
    text.split("\n").length,
    text.split("\n").at(-1)!.length + 1,
  ];
  const [[line, column], [endLine, endColumn]] = [
    positionAfter(before),
    positionAfter(before + underlined),
  ];
  const suggestions = suggest.map((text: string) => ({
    messageId: "replace",
    output: before + text + after,
  }));
  return {
    code: before + underlined + after,
    output: fix ? before + fix + after : null,
    errors: [{ messageId: "finding", line, column, endLine, endColumn, suggestions }],
    ...rest,
  };
}

new RuleTester().run("valid-format", plugin.rules["valid-format"], {
  valid: [
    `${imports}parse("is[]5f32"); compile("a:i"); command({ args: "s", flags: { x: "b", y: { type: "i" } } });`,
    'import { parse } from "yaml"; parse("3i");',
    'JSON.parse("3i"); parse("3i"); require("other").parse("3i");',
    `${imports}function inner(parse) { parse("3i"); }`,
    `${imports}let format = "3i"; format = "i"; parse(format); parse(\`3\${unknown}\`);`,
    `${imports}const a = b, b = a, c = { ...c, commands: { c } }; parse(a); command(c);`,
    `${imports}parse("pct32 ipct", argv, { types }); compile("dur", options); compile("dur", { ...options });`,
    `${imports}parse("dur", ...rest); command({ types, commands: { a: { flags: { x: "dur64" } } } });`,
    { code: `${imports}parse("lvl", argv, { types }); compile("lvl", options);`, settings },
    `${imports}const options = {}; options.types = types; compile("dur", options);`,
    `${imports}const options = {}; Object.assign(options, more); compile("dur", options);`,
    `${imports}const all = { of: {} }; all.of.types = types; compile("dur", all.of);`,
    `${imports}command({ usage: "3i", ignoreEmptyEnv: true, standardFlags: { describe: ["--3i"] }, commands: { a: { formerly: ["3i"], flags: { n: { type: "i", formerly: ["--3i"], defaultHelp: "3i" } } } } });`,
    `${imports}parse("a:s(x|y)=x b:pct(1%..2%) c:i(..9)", argv, { types });`,
  ],
  invalid: [
    invalid(`${imports}parse("s «3»i");`, { fix: "[]3" }),
    invalid(`${imports}compile(\`«[3]»i\`);`, { fix: "[]3" }),
    invalid(`${imports}parse("c«32»");`, { suggest: ["64", "128", ""] }),
    invalid(`${imports}parse("«u8»");`, { suggest: ["ui8"] }),
    invalid(`${imports}parse('a:«int»');`, { suggest: ["i"] }),
    invalid(`${imports}parse("\\x69\\t\\u{73}\\\n \\u0020«\\x33»i");`, { fix: "[]3" }),
    invalid(`${imports}parse("i«\\u{1F600}»s");`),
    invalid(`${imports}parse(\`i\r\n  «x»\`);`),
    invalid(`${imports}parse(«""»);`),
    invalid(`${imports}parse(«"3" + "i"»);`),
    invalid(`${imports}const FORMAT = "«x»", same = FORMAT; parse(FORMAT); compile(same);`),
    invalid(`${imports}const formats = { copy: "«x»" }; parse(formats.copy);`),
    invalid('import { parse as read } from "argform"; read("«x»");'),
    invalid('import * as af from "argform"; af.compile("«x»");'),
    invalid('const af = require("argform"); af["parse"]("«x»");'),
    invalid('const { parse: read } = require("argform"); read("«x»");'),
    invalid('const read = require("argform").parse; read?.("«x»");'),
    invalid('const { parse } = await import("argform"); parse("«x»");'),
    invalid(`${imports}command({ commands: { a: { commands: { b: { args: "«x»" } } } } });`),
    invalid(`${imports}const shared = { n: { type: "«x»" } }; command({ flags: { ...shared } });`),
    invalid(`${imports}command({ flags: { n: "i«s»" } });`),
    invalid(`${imports}parse("«3»pct", argv, { types });`, { fix: "[]3" }),
    invalid(`${imports}parse("pct c«32»", argv, { types });`, { suggest: ["64", "128", ""] }),
    invalid(`${imports}parse("«dur»", argv, { types: builtins });`),
    invalid(
      `${imports}import { extras } from "argform/extras"; parse("dur «pct»", [], { types: extras });`,
    ),
    invalid(`${imports}parse("lvl «pct»", argv, { types });`, { settings }),
    invalid(`${imports}parse("«lvl»");`, { settings }),
    invalid(`${imports}const options = {}; other.x = options; compile("«dur»", options);`),
    invalid(`${imports}parse("i(1|«x»)");`),
    invalid(`${imports}command({ rest: "«x»" });`),
    invalid('import { subcommand } from "argform"; subcommand({ flags: { n: "«dur»" } });'),
    invalid(`${imports}const format = "«x»" as const; parse<string>(format! satisfies string);`, {
      languageOptions: typescript,
    }),
    invalid('import af = require("argform"); af.parse("«x»");', { languageOptions: typescript }),
  ],
});

new RuleTester().run("no-suspicious-format", plugin.rules["no-suspicious-format"], {
  valid: [
    `${imports}parse("is"); parse("iis"); parse("s r c"); parse("src:s"); parse("[]..i"); parse("3i");`,
  ],
  invalid: [
    invalid(`${imports}parse("s «[]i»");`, { suggest: ["[]..i"] }),
    invalid('import { defineCommand } from "argform/app"; defineCommand({ args: "«[]i»" });', {
      suggest: ["[]..i"],
    }),
    invalid(`${imports}parse("«src» s");`, { suggest: ["s r c"] }),
    invalid(`${imports}parse("[]2«lvls»", argv, { types });`, { suggest: ["lvl s"], settings }),
  ],
});

const app = `import { builtins, command } from "argform";
import { defineCommand, defineFlags, main } from "argform/app";
import { extras } from "argform/extras";
`;

new RuleTester().run("valid-format with argform/app", plugin.rules["valid-format"], {
  valid: [
    `${app}defineCommand({ args: "a:i", flags: defineFlags({ x: "b" }), run() {} });`,
    'import { defineCommand } from "citty"; defineCommand({ args: "3i" });',
    `${app}defineFlags({ wait: "dur" }, { types: extras }); defineCommand({ types, args: "pct" });`,
    `${app}defineCommand({ types: extras, commands: { a: defineCommand({ args: "dur" }) } });`,
    `${app}defineCommand({ commands: { a: { types: extras, commands: { b: { args: "dur" } } } } });`,
    `${app}const a = defineCommand({ args: "pct" }); defineCommand({ types, commands: { a } });`,
    `${app}const a = defineCommand({ args: "dur" }); command({ types: extras, commands: { a } });`,
    `${app}const a = defineCommand({ args: "dur" });
      defineCommand({ types: extras, commands: { a: { ...a, hidden: true } } });`,
    `${app}command({ commands: { a: defineCommand({ types: extras, args: "dur" }) } });`,
    `${app}command(defineCommand({ types: extras, args: "dur" })); main(imported);`,
    `${app}defineCommand({ ...imported, args: "pct" }); defineCommand(); main();`,
    `${app}const a = defineCommand({ ...a, commands: { a } });`,
    { code: `${app}export const child = defineCommand({ args: "lvl" });`, settings },
  ],
  invalid: [
    invalid(`${app}defineCommand({ args: "«3»i" });`, { fix: "[]3" }),
    invalid(`${app}defineCommand({ rest: "«x»" });`),
    invalid(`${app}defineCommand({ flags: { n: { type: "«u8»" } } });`, { suggest: ["ui8"] }),
    invalid(`${app}defineCommand({ flags: { n: "i«s»" } });`),
    invalid(`${app}defineFlags({ n: "«dur»" });`),
    invalid('import { defineFlags } from "argform"; defineFlags({ n: "«dur»" });'),
    invalid(
      `${app}const shared = defineFlags({ n: "«x»" }); defineCommand({ flags: { ...shared } });`,
    ),
    invalid(`${app}export const child = defineCommand({ args: "«dur»" });`),
    invalid(`${app}defineCommand({ commands: { a: { commands: { b: { args: "«x»" } } } } });`),
    invalid(`${app}main(defineCommand({ commands: { a: defineCommand({ args: "«x»" }) } }));`),
    invalid(
      `${app}const a = defineCommand({ args: "«x»" }); command({ commands: { a, b: { ...a } } });`,
    ),
    invalid(`${app}command(defineCommand({ args: "«dur»" }));`),
    invalid(`${app}main(defineCommand({ args: "«lvl»" }));`, { settings }),
    invalid(
      `${app}defineCommand({ types: extras, commands: { a: defineCommand({ args: "dur «pct»" }) } });`,
    ),
    invalid(
      `${app}defineCommand({ types: extras, commands: { a: { types: builtins, args: "«dur»" } } });`,
    ),
    invalid(
      `${app}defineCommand({ commands: { a: { types: extras, args: "dur" }, b: { args: "«dur»" } } });`,
    ),
    ...[
      ["defineCommand", '{ args: "«x»" }'],
      ["defineFlags", '{ n: "«x»" }'],
    ].flatMap(([name, options]) => [
      invalid(`import { ${name} as define } from "argform/app"; define(${options});`),
      invalid(`import * as app from "argform/app"; app.${name}(${options});`),
      invalid(`const app = require("argform/app"); app["${name}"](${options});`),
      invalid(`const { ${name}: define } = require("argform/app"); define(${options});`),
      invalid(`const define = require("argform/app").${name}; define?.(${options});`),
      invalid(`const { ${name} } = await import("argform/app"); ${name}(${options});`),
      invalid(`import app = require("argform/app"); app.${name}(${options} as const);`, {
        languageOptions: typescript,
      }),
    ]),
  ],
});

describe("the recommended config", () => {
  const lint = (code: string, more = {}) =>
    new Linter().verify(imports + code, [plugin.configs.recommended, more]);

  it("reports an invalid format as an error, and a suspicious one as a warning", () => {
    expect(
      lint('parse("3i"); parse("[]i");').map(({ severity, message }) => [severity, message]),
    ).to.eql([
      [2, 'a count goes after "[]"; write "[]3i"'],
      [1, 'this list takes no arguments and is always empty; for any number write "[]..i"'],
    ]);
  });

  it("throws when settings.argform.types is not a registry", () => {
    expect(() => lint("", { settings: { argform: { types: ["dur"] } } })).to.throw(
      "must be a registry",
    );
  });
});

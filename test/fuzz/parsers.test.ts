import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError, command, compile, FormatError } from "../../src";
import { run } from "../../src/cli/run";
import { configFiles } from "../../src/files";
import { parseFormat } from "../../src/grammar";
import * as strconv from "../../src/strconv";
import { extras, json, regex } from "../../src/types/extras";
import { listedSizes } from "../../src/types/plugin";
import { ship } from "../command/ship";
import {
  anyFormat,
  anyText,
  constrainedFormat,
  numberText,
  prototypeNames,
  textOf,
} from "../support/arbitraries";
import { answerWithDemo } from "../support/demo-flags";
import { temporaryFolder } from "../support/processes";

/** A valid value of some type with one small edit, so that parsing gets far before it fails. */
const nearlyValid = fc
  .tuple(
    fc.constantFrom(
      ..."-0x_7f 1.5e-3 0x1.8p1 (1+2i) '\\u00e9' U+1F600 -1h2.5ms 1.5GiB 192.0.2.1/24 ::ffff:1.2.3.4 fe80::1%e https://a.example:1/b?c 2024-02-29T23:59:59.999+05:30".split(
        " ",
      ),
    ),
    fc.nat(30),
    fc.nat(3),
    textOf([..."0159.:-+_/%e"], 2),
  )
  .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));

const valueText = fc.oneof(
  { arbitrary: nearlyValid, weight: 3 },
  anyText,
  numberText,
  textOf([
    ..."0129:./%-+TZ'\\U ",
    "::",
    "ffff",
    "1.2.3.4",
    "2026-02-",
    "ms",
    "h",
    "KiB",
    "http://",
  ]),
);
const flagArgument = fc.oneof(
  valueText,
  fc.constantFrom("push", "remote", "add", "help", "--", "--complete-line", "bash", "--completion"),
  textOf(
    [
      "-",
      "--",
      "\u2014",
      "=",
      ",",
      "no-",
      "port",
      "tag",
      "at",
      "name",
      "color",
      "p",
      "a",
      "v",
      "n",
      "1",
      ...prototypeNames,
    ],
    4,
  ),
);

const TERMINAL_CONTROLS = /[^\n\t -~\xa0-\u{10ffff}]|[\u202a-\u202e]/u;

/**
 * Runs `work`. If it throws, the error must be a `FormatError` or an `ArgumentError` that is safe
 * to print, and whose spans and indexes lie inside the input.
 */
function expectOwnErrors(work: () => unknown, formatLength: number, argvLength: number) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof ArgumentError)) throw error;
    expect(error.issues).not.to.be.empty;
    expect(error.message).not.to.match(TERMINAL_CONTROLS);
    for (const issue of error.issues) {
      if ("index" in issue) expect(issue.index).to.be.within(0, argvLength);
      if (issue.span) expect(issue.span.start).to.be.within(0, issue.span.end);
      if (issue.span) expect(issue.span.end).to.be.at.most(formatLength);
      // A plugin rejects a value with one of these two classes. Any other class means a bug in it.
      if (issue.cause instanceof Error)
        expect(issue.cause.name).to.be.oneOf(["Error", "RangeError"]);
    }
  }
}

describe("fuzzing", () => {
  const prototypes = [
    Object.prototype,
    Array.prototype,
    Function.prototype,
    Object,
    Object.prototype.toString,
  ];
  const snapshot = () => prototypes.map((target) => Reflect.ownKeys(target));
  let before: unknown;
  beforeEach(() => (before = snapshot()));
  afterEach(() => expect(snapshot()).to.eql(before));

  it("parseFormat returns specifiers or issues for any text, with spans inside the text", () => {
    fc.assert(
      fc.property(fc.oneof(anyFormat, constrainedFormat), (format) => {
        const { specifiers, issues } = parseFormat(format);
        expect([...specifiers, ...issues]).not.to.be.empty;
        for (const { span } of [...specifiers, ...issues]) {
          expect(span.start).to.be.within(0, span.end);
          expect(span.end).to.be.at.most(format.length);
        }
      }),
    );
  });

  it("any format either parses any arguments or reports issues", () => {
    fc.assert(
      fc.property(
        fc.oneof(anyFormat, constrainedFormat),
        fc.array(valueText, { maxLength: 6 }),
        (format, argv) => {
          expectOwnErrors(
            () => compile(format).parse(Object.freeze(argv)),
            format.length,
            argv.length,
          );
        },
      ),
    );
  });

  const types = extras.with(regex, json);
  for (const code of types.codes) {
    it(`${code} either rejects a text or returns a value that survives stringify and parse`, () => {
      const bits = fc.constantFrom<number | "">("", ...listedSizes(types.get(code)!));
      fc.assert(
        fc.property(bits, valueText, (size, text) => {
          const form = compile<string, any>(`${code}${size}`, { types });
          expectOwnErrors(() => form.parse([text]), 9, 1);
          const result = form.safeParse([text]);
          if (result.ok) expect(form.parse(form.stringify(result.value))).to.eql(result.value);
        }),
      );
    });
  }

  it("strconv throws only NumError", () => {
    const { atoi, parseBool, parseComplex, parseFloat, quotedPrefix, unquote } = strconv;
    const readers = [
      atoi,
      parseBool,
      parseComplex,
      parseFloat,
      quotedPrefix,
      unquote,
      (text: string) => strconv.parseInt(text, 0, 8),
    ];
    fc.assert(
      fc.property(valueText, fc.constantFrom("", '"', "'", "`"), (text, quote) => {
        for (const read of readers) {
          try {
            read(quote + text + quote);
          } catch (error) {
            expect(error).to.be.instanceOf(strconv.NumError);
          }
        }
      }),
    );
  });

  it("a command either parses any argv and config or reports issues", () => {
    const config = fc.dictionary(
      fc.constantFrom("port", "tag", "at", "all", ...prototypeNames),
      fc.jsonValue(),
    );
    fc.assert(
      fc.property(fc.array(flagArgument, { maxLength: 6 }), config, (argv, configValues) => {
        expectOwnErrors(() => ship.parse(Object.freeze(argv)), 20, argv.length);
        const result = ship.safeParse(argv, { config: configValues });
        expect(result.ok ? result.value.flags : result.issues).not.to.be.empty;
      }),
    );
  });

  it("--script either accepts any signature and argv or prints an error", async () => {
    const signature = textOf(
      [...'-# \n:,()|="ab', "--", "s", "i", "b", "[]..", "a:s ", "-v:b ", "--n:i=1 ", "__proto__"],
      10,
    );
    await fc.assert(
      fc.asyncProperty(signature, fc.array(flagArgument, { maxLength: 2 }), async (text, argv) => {
        const { status, stdout, stderr } = await run([
          "--script",
          "x",
          "--json",
          "--",
          text,
          ...argv,
        ]);
        if (status === 0) expect(JSON.parse(stdout)).to.be.an("object");
        else
          expect(stderr).to.match(status === 2 ? /^x: error: signature, line \d/ : /^x: error: /);
        expect(stderr).not.to.match(TERMINAL_CONTROLS);
      }),
    );
  });

  it("any config file is either read or reported with the location of the error", () => {
    const folder = temporaryFolder();
    const content = textOf(
      [
        ..."{}[]:=,.\"'#&*!|?-\n\t \\1a",
        "port",
        "tag",
        "push",
        "<<",
        "---",
        "null",
        "//",
        ": ",
        " = ",
        "\x1b",
        "__proto__",
      ],
      12,
    );
    fc.assert(
      fc.property(fc.constantFrom("a.json", "a.yaml", "a.toml"), content, (name, text) => {
        const path = join(folder, name);
        writeFileSync(path, text);
        const result = ship.safeParse(["push", "a", "b"], {
          config: configFiles({ search: [path] }),
        });
        for (const { message } of result.ok ? [] : result.issues) {
          expect(message.replace(path, ""))
            .to.match(/^(?::\d+:\d+: \S|: expected keys and their values)/)
            .and.not.match(TERMINAL_CONTROLS);
        }
      }),
    );
  });

  it("a FlagSet reads any argv, or fails with one of Go's messages", () => {
    fc.assert(
      fc.property(fc.array(flagArgument, { maxLength: 6 }), (argv) => {
        const { error = "flag", output = "" } = answerWithDemo(Object.freeze(argv));
        expect(error).to.match(/^(?:flag|bad flag syntax|invalid (?:boolean )?value)/);
        expect(output).not.to.match(TERMINAL_CONTROLS);
      }),
    );
  });

  for (const name of prototypeNames) {
    it(`${name} is an ordinary label, flag, command, variable and config key`, () => {
      const subcommand = { args: `${name}?:[]1s`, flags: { [name]: { type: "[]..s", env: name } } };
      const cli = command({ commands: { [name]: subcommand } } as object) as any;
      const own = (value: unknown) => Object.fromEntries([[name, value]]);
      const flag = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
      const entries = (argv: string[], sources: object) =>
        Object.entries(cli.parse([name, ...argv], sources).flags);

      expect(entries([], { env: {}, config: {} })).to.eql([[name, undefined]]);
      expect(entries([flag, "a"], {})).to.eql([[name, ["a"]]]);
      expect(entries([], { env: own("b") })).to.eql([[name, ["b"]]]);
      expect(entries([], { config: own(["c"]) })).to.eql([[name, ["c"]]]);
      expect(cli.stringify(cli.parse([name, "d"]))).to.eql([name, "d"]);
      expect(cli.help(name)).to.include(flag);
    });
  }
});

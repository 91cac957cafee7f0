import { expect } from "chai";
import fc from "fast-check";
import * as v from "valibot";
import { z } from "zod";
import { builtins, compile, defineType, fromSchema, oneOf, parse, parseArgList } from "../../src";
import { parseFormat } from "../../src/grammar";
import { textOf } from "../support/arbitraries";
import { codesOf, failureOf, read } from "../support/outcomes";

const plugin = (code: string, more = {}) =>
  defineType({ code, name: "thing", parse: String, ...more });

describe("a registry", () => {
  it("is extended without being changed", () => {
    expect(builtins.with(plugin("pct")).codes).to.eql([...builtins.codes, "pct"]);
    expect(builtins.get("pct")).to.equal(undefined);
    expect(builtins).to.be.frozen;
    expect(builtins.codes).to.be.frozen;
  });

  it("refuses a code that is taken or would change a valid format", () => {
    expect(() => builtins.with(plugin("i"))).to.throw(TypeError, '"i" is taken');
    expect(() => builtins.with(plugin("x"), plugin("x"))).to.throw('"x" is taken');
    expect(() => builtins.with(plugin("is"))).to.throw('"is", which reads as "i s"');
    expect(() => builtins.with(plugin("su"))).to.throw('"sui", which reads as "s ui"');
  });

  it("accepts only new codes that leave the meaning of every valid format unchanged", () => {
    const code = textOf([..."iusbyx"], 3).filter(Boolean);
    fc.assert(
      fc.property(code, textOf([...builtins.codes], 5), (added, format) => {
        let codes;
        try {
          codes = builtins.with(plugin(added)).codes;
        } catch {
          return fc.pre(false);
        }
        expect(parseFormat(format, codes).specifiers).to.eql(parseFormat(format).specifiers);
      }),
    );
  });

  it("refuses a malformed plugin", () => {
    expect(() => plugin("ip4")).to.throw(TypeError, "lower-case letters");
    expect(() => plugin("x", { parse: 1 })).to.throw('type "x" needs a parse function');
    expect(() => plugin("x", { bits: 8 })).to.throw("as its bits");
    expect(() => builtins.with([plugin("x")] as never)).to.throw(TypeError, "needs a code");
    expect(() => compile("i", { types: [plugin("x")] as never })).to.throw("must be a registry");
  });

  it("passes the bit size, checked by a list or a predicate", () => {
    const parse = (_text: string, bits?: number) => bits;
    const types = builtins.with(
      plugin("x", { parse, bits: [4] }),
      plugin("z", { parse, bits: (n: number) => n > 9 }),
    );
    expect(["x", "x4", "z10"].map((specifier) => read(specifier, "", types))).to.eql([
      undefined,
      4,
      10,
    ]);
    expect(codesOf(() => read("x5 z9", "", types))).to.eql(["invalid-bits", "invalid-bits"]);
  });
});

describe("a plugin that throws", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const thrown = [
    new Error("why"),
    "why",
    undefined,
    null,
    0,
    Symbol("why"),
    Object.create(null),
    revoked.proxy,
  ];

  thrown.forEach((cause, index) => {
    it(`gives an issue that keeps the cause (${index})`, () => {
      const fail = () => {
        throw cause;
      };
      const types = builtins.with(
        plugin("x", { parse: fail }),
        plugin("z", { format: fail, bits: fail }),
      );
      const attempts = [
        () => parse("x", ["1"], { types }),
        () => compile("z8", { types }),
        () => compile("z", { types }).stringify(["1"]),
        () => parseArgList(["z", "1"], { types }),
      ];
      for (const attempt of attempts)
        expect(failureOf(attempt).issues[0]!.cause === cause).to.equal(true);
    });
  });
});

describe("oneOf", () => {
  const types = builtins.with(oneOf("lvl", ["debug", "info"]));

  it("takes a choice and suggests the nearest", () => {
    expect(read("lvl", "info", types)).to.equal("info");
    for (const typo of ["inof", "INFO", "inf"]) {
      expect(() => read("lvl", typo, types)).to.throw('(debug, info): did you mean "info"?');
    }
    expect(() => read("lvl", "constructor", types)).to.throw("write one of these");
  });

  it("needs choices", () => {
    expect(() => oneOf("lvl", [])).to.throw(TypeError, "one or more strings");
  });
});

describe("the built-in plugins", () => {
  it("pass the check of defineType", () => {
    for (const code of builtins.codes) expect(defineType(builtins.get(code)!).code).to.equal(code);
  });
});

describe("fromSchema", () => {
  const schemas = {
    zod: z.email("no address"),
    valibot: v.pipe(v.string(), v.email("no address")),
  };
  for (const [vendor, schema] of Object.entries(schemas)) {
    it(`validates with ${vendor}`, () => {
      const form = compile("email", { types: builtins.with(fromSchema("email", schema)) });
      expect(form.stringify(form.parse(["a@example.com"]))).to.eql(["a@example.com"]);
      expect(() => form.parse(["a"])).to.throw('"a" is not a valid email: no address');
    });
  }

  it("reports the error that a synchronous schema throws, and the path of a schema issue", () => {
    const parsed = z.string().transform((text) => JSON.parse(text));
    const types = builtins.with(fromSchema("x", parsed.pipe(z.object({ a: z.array(z.number()) }))));
    expect(() => read("x", "{", types)).to.throw("JSON");
    expect(() => read("x", '{"a":[1,"b"]}', types)).to.throw("a.1: Invalid input");
  });

  it("refuses an asynchronous schema, also one that rejects", () => {
    const rejecting = v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject(new Error("late"))),
    );
    for (const schema of [
      z.string().refine(async () => true),
      v.pipeAsync(v.string()),
      rejecting,
    ]) {
      expect(() => read("x", "a", builtins.with(fromSchema("x", schema)))).to.throw(
        "is asynchronous",
      );
    }
  });

  it("stringifies a transformed value only if it is given a format function", () => {
    const half = z.string().transform((text) => Number(text) / 2);
    const write = (options = {}) =>
      compile("x", { types: builtins.with(fromSchema("x", half, options)) }).stringify([2]);
    expect(write).to.throw("needs a format function");
    expect(write({ format: (value: number) => String(value * 2) })).to.eql(["4"]);
  });

  it("needs a schema", () => {
    expect(() => fromSchema("x", {} as never)).to.throw(TypeError, "needs a Standard Schema");
  });
});

import { inspect } from "node:util";
import { expect } from "chai";
import { builtins, compile } from "../../src";
import { json, regex } from "../../src/types/extras";
import { answer } from "../support/go-calls";
import { checkReadings, failureOf, read } from "../support/outcomes";
import { script } from "../support/processes";
import { readVectors } from "../support/vectors";

describe("the extra types", () => {
  it("gives Go's recorded answers for durations and addresses", () => {
    for (const line of readVectors("extras")) expect(answer(line)).to.eql(line);
  });

  checkReadings([
    ["dur", "1h30m", 5_400_000],
    ["dur", "1.5d", 129_600_000],
    ["dur", "1500ns", 0.0015],
    ["dur", "-0s", 0],
    ["dur", "5", /it needs a unit, such as s, m, h or d/],
    ["dur", "1w", /units \(ns, us/],
    ["dur", "300y", /not a valid duration/],
    ["dur", "200000d", /292 years/],
    ["dur", "2562047h47m16.854775807s", /needs dur64/],
    ["dur64", "0.7000000000000s", 700_000_000n],
    ["ip4", "::1", /not a valid IPv4 address/],
    ["ip6", "192.0.2.1", /not a valid IPv6 address/],
    ["ip", "0177.0.0.1", /octal and hex are refused/],
    ["ip", "127.1", /four numbers/],
    ["ip", "::ffff:0177.0.0.1", /octal and hex are refused/],
    ["ip", "::ffff:0x7f.0.0.1", /octal and hex are refused/],
    ["ip", "[::1]:80", /leave out the port/],
    ["ip", "FE80::1%br-lan.2", "fe80::1%br-lan.2"],
    ["cidr", "192.0.2.7/24", { address: "192.0.2.7", prefix: 24 }],
    ["cidr", "192.0.2.0/33", /from 0 to 32/],
    ["size", "512", 512],
    ["size", "10kB", 10_000],
    ["size", "10 KB", 10_000],
    ["size", "1.5gib", 1.5 * 2 ** 30],
    ["size", "4.35MB", 4_350_000],
    ["size", "0.0B", 0],
    ["size", "10k", /kB for powers of 1000, or KiB/],
    ["size", "512m", /write MB for powers of 1000, or MiB/],
    ["size", "1.1KiB", /not a whole number of bytes/],
    ["size", "8PiB", /out of range/],
    ["size", "-1", /not a valid size/],
    ["size", "1 ", /remove the space/],
    ["url", "example.com", /with its scheme/],
    ["url", "localhost:8080", /with its scheme/],
    ["url", "https://exam\nple.com", /control character/],
    ["url", "localhost:", /with its scheme/],
    ["url", "localhost:808080", /with its scheme/],
    ["url", "db:5432/app", /with its scheme/],
    ["url", "C:\\dir", /Windows path/],
    ["url", "c:/dir", /Windows path/],
    ["url", "fe80::1", /IPv6 address/],
    ["url", "fe80:0:0:0:0:0:0:1", /IPv6 address/],
    ["url", "http://https://example.com", /two schemes/],
    ["url", "http://example.com:99999", /the port is a number/],
    ["url", "http://example.com:80a/x", /the port is a number/],
    ["url", "https://", /the host is missing/],
    ["date", "2026-03-04 15:30:00+01:00", new Date("2026-03-04T14:30:00Z")],
    ["date", "2026-03-04 15:30:00 -0800", new Date("2026-03-04T23:30:00Z")],
    ["date", "2026-03-04T15+01:00", new Date("2026-03-04T14:00:00Z")],
    ["date", "20260304T153000Z", new Date("2026-03-04T15:30:00Z")],
    ["date", "20260304T1530+0100", new Date("2026-03-04T14:30:00Z")],
    ["date", "20260304", /write YYYY-MM-DD/],
    ["date", "2024-02-29", new Date("2024-02-29T00:00:00Z")],
    ["date", "0001-01-01T01:02:03.4", new Date("0001-01-01T01:02:03.400Z")],
    ["date", "2026-03-04T15:30-05:30", new Date("2026-03-04T21:00:00Z")],
    ["date", "2026-02-30", /has 28 days/],
    ["date", "1900-02-29", /has 28 days/],
    ["date", "2026-13-01", /month goes from 1 to 12/],
    ["date", "2026-01-01T24:00", /hour goes from 0 to 23/],
    ["date", "2026-01-01T00:00:00.0001", /finer than milliseconds/],
    ["date", "+999999-01-01", /cannot hold/],
    ["date", "03/04/2026", /day and month are ambiguous/],
    ["date", "tomorrow", /write YYYY-MM-DD/],
  ]);

  it("gives a URL", () => {
    expect(read("url", "HTTPS://Example.com:443/a b"))
      .to.be.instanceOf(URL)
      .and.include({ href: "https://example.com/a%20b" });
  });

  for (const text of [
    "mailto:a@example.com",
    "urn:isbn:0451450523",
    "tel:112",
    "magnet:?xt=urn:btih:1",
    "data:,a",
    "file:///C:/dir",
  ]) {
    it(`keeps ${text} as a URL`, () => {
      expect(String(read("url", text))).to.equal(text);
    });
  }

  it("never shows a URL's password", () => {
    const error = failureOf(() => read("url", "postgres://app:hunter/two@db/x"));
    expect(error.message).to.include("postgres://app:***@db/x").and.include("percent-encode");
    expect(inspect(error, { depth: null })).not.to.match(/hunter|two/);
  });

  it("parses a date to the same instant in every time zone", () => {
    const code = `import { date } from "argform/extras"; console.log(+date.parse("2026-07-01T12:00"))`;
    for (const TZ of ["Pacific/Auckland", "America/Los_Angeles"]) {
      expect(Number(script(code, [], { env: { TZ } }).stdout)).to.equal(Date.UTC(2026, 6, 1, 12));
    }
  });
});

describe("regex and json", () => {
  const types = builtins.with(regex, json);
  const form = compile("regex json", { types });

  it("read and write their values", () => {
    const argv = ["(?i)^a+$", '{"__proto__":[0.1,-0,1152921504606846976,1e+23,"1e999"]}'];
    const [pattern, value] = form.parse(argv);
    expect(pattern).to.eql(/^a+$/i);
    expect(Object.values(value!)).to.eql([[0.1, -0, 2 ** 60, 1e23, "1e999"]]);
    expect(form.stringify([pattern, value])).to.eql(argv);
    expect((read("regex", "/usr/", types) as RegExp).test("usr")).to.equal(false);
  });

  const refused = [
    ["regex", "a(", "unterminated group"],
    ["json", "9007199254740993", "cannot hold 9007199254740993 exactly"],
    ["json", "[1152921504606847000]", "cannot hold"],
    ["json", '{"a":0.10000000000000000001}', "cannot hold"],
    ["json", "1e999", "cannot hold"],
    ["json", "1e-999", "cannot hold"],
    ["json", '{"a":{"a":1},"a":2}', 'the key "a" is repeated'],
    ["json", "{a:1}", "need double quotes"],
    ["json", "[".repeat(501) + "]".repeat(501), "nested more than 500"],
  ] as const;
  for (const [code, text, reason] of refused) {
    it(`${code} refuses ${text.slice(0, 30)}`, () => {
      expect(() => read(code, text, types)).to.throw(reason);
    });
  }

  it("json refuses to stringify a value that JSON cannot represent", () => {
    for (const value of [NaN, [undefined], new Date(0), 1n]) {
      expect(() => form.stringify([/a/, value as never])).to.throw("that JSON can hold");
    }
  });
});

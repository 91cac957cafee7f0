import { expect } from "chai";
import fc from "fast-check";
import { parse } from "../../src";
import { quoteText } from "../../src/text/visible-text";
import { textOf } from "../support/arbitraries";
import { failureOf } from "../support/outcomes";

const { raw } = String;

describe("quoted text in messages", () => {
  const cases = [
    ["a Windows path", raw`C:\Users\me`, raw`"C:\Users\me"`],
    ["a network path", raw`\\server\share`, raw`"\\server\share"`],
    ["a trailing backslash", "C:\\dir\\", '"C:\\dir\\"'],
    ["a regular expression", raw`^\d+\.`, raw`"^\d+\."`],
    ["a backslash and a double quote", raw`C:\my dir" -v`, raw`'C:\my dir" -v'`],
    ["a path that looks like escapes", raw`C:\temp\new`, raw`'C:\temp\new'`],
    ["a real tab and line break", "C:\temp\new", raw`"C:\temp\new"`],
    ["a backslash and a control character", "C:\\Users\x1b", raw`"C:\\Users\x1b"`],
    ["a double quote alone", 'a"b', raw`"a\"b"`],
  ] as const;
  for (const [title, text, shown] of cases) {
    it(`shows ${title} as ${shown}`, () => {
      expect(quoteText(text)).to.equal(shown);
    });
  }

  it("shows a path as it was typed in the message and above the carets", () => {
    const { message } = failureOf(() => parse("s i", [raw`D:\out`, raw`C:\My Files\a`]));
    expect(message.split("\n")).to.eql([
      raw`error: argument 2: "C:\My Files\a" is not a valid int: write a whole number`,
      raw`  D:\out "C:\My Files\a"`,
      "         ^^^^^^^^^^^^^^^",
    ]);
  });

  it("never prints a control character, and never shows two texts in the same way", () => {
    const pieces = [..."\\\"'tn\t\n\x1b\u202e", "x1b", "u{202e}"];
    const textByQuoted = new Map<string, string>();
    fc.assert(
      fc.property(textOf(pieces, 4), (text) => {
        const quoted = quoteText(text);
        expect(quoted).to.match(/^[ -~]+$/);
        expect(textByQuoted.get(quoted) ?? text).to.equal(text);
        textByQuoted.set(quoted, text);
      }),
      { numRuns: 5000 },
    );
  });
});

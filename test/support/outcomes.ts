import { expect } from "chai";
import { ArgumentError, FormatError, parse, type Registry } from "../../src";
import { extras } from "../../src/types/extras";

/** The error that `work` throws, which must be one of ours. */
export function failureOf(work: () => unknown): ArgumentError | FormatError {
  try {
    work();
  } catch (error) {
    if (error instanceof ArgumentError || error instanceof FormatError) return error;
    throw error;
  }
  return expect.fail("expected an error");
}

export function codesOf(work: () => unknown) {
  return failureOf(work).issues.map(({ code }) => code);
}

/** The value of one argument. */
export function read(specifier: string, text: string, types: Registry = extras) {
  return (parse(specifier, [text], { types }) as unknown[])[0];
}

/** A test for each row: the text gives the value, or an error that matches the pattern. */
export function checkReadings(rows: readonly (readonly [string, string, unknown])[]) {
  for (const [specifier, text, expected] of rows) {
    it(`${specifier} ${expected instanceof RegExp ? "refuses" : "reads"} ${JSON.stringify(text)}`, () => {
      if (expected instanceof RegExp) {
        expect(failureOf(() => read(specifier, text)).issues[0]!.message).to.match(expected);
      } else {
        expect(read(specifier, text)).to.eql(expected);
      }
    });
  }
}

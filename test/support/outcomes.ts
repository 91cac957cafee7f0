import { expect } from "chai";
import { ArgumentError, FormatError, parse, type Registry } from "../../src";
import { extras } from "../../src/types/extras";

/** Returns the ArgumentError or FormatError that `work` must throw. */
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

/** Parses one argument with a one-specifier format, and returns its value. */
export function read(specifier: string, text: string, types: Registry = extras) {
  return (parse(specifier, [text], { types }) as unknown[])[0];
}

/** Defines a test for each row of specifier, argument and expected value. A pattern expects an error. */
export function checkReadings(rows: readonly (readonly [string, string, unknown])[]) {
  for (const [specifier, text, expected] of rows) {
    it(`${specifier} ${expected instanceof RegExp ? "rejects" : "parses"} ${JSON.stringify(text)}`, () => {
      if (expected instanceof RegExp) {
        expect(failureOf(() => read(specifier, text)).issues[0]!.message).to.match(expected);
      } else {
        expect(read(specifier, text)).to.eql(expected);
      }
    });
  }
}

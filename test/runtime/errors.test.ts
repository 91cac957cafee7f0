import { expect } from "chai";
import { parse } from "../../src";
import { failureOf } from "../support/outcomes";

const messageFor = (format: string, argv: string[]) => failureOf(() => parse(format, argv)).message;

describe("error messages", () => {
  it("underline the invalid argument in the command line", () => {
    expect(messageFor("host:s port:ui16", ["localhost", "70000"])).to.equal(
      'error: argument 2 (port): "70000" is out of range for uint16 (0 to 65535)\n' +
        "  localhost 70000\n" +
        "            ^^^^^",
    );
  });

  it("underline the error in a format", () => {
    expect(messageFor("s 3i", [])).to.equal(
      'error: format: a count goes after "[]"; write "[]3i"\n  s 3i\n    ^',
    );
  });

  it("place carets by display width", () => {
    expect(messageFor("sssb", ["世界", "👨‍👩‍👧", "e\u0301", "否"]).split("\n")[2]).to.equal(
      `  ${" ".repeat(10)}^^`,
    );
  });

  it("escape control characters", () => {
    const message = messageFor("sb", ["\x1b[2J", "\u202ea\x9b\n"]);
    expect(message).to.include('"\\x1b[2J" "\\u{202e}a\\x9b\\n"');
    expect(message).to.match(/^[ -~\n]*$/);
  });

  it("shorten long values and long command lines", () => {
    const argv = Array.from({ length: 1000 }, (_, index) =>
      index === 500 ? "x".repeat(1e5) : "1",
    );
    const message = messageFor("[]..i", argv);
    expect(message).to.include("argument 501").and.have.length.below(500);
  });
});

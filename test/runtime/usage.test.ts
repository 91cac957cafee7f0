import { expect } from "chai";
import { builtins, defineType } from "../../src";
import { getFormatPlan } from "../../src/runtime/plan";
import type { TypeLookup } from "../../src/runtime/slot";
import { typeNote } from "../../src/runtime/usage";
import { date, extras } from "../../src/types/extras";

const UTC_NOTE = "UTC unless a zone is given";
const notesFor = (format: string, types: TypeLookup = extras) =>
  getFormatPlan(format, types).slots.map(typeNote);

describe("typeNote", () => {
  for (const format of [
    "date",
    "[]..*date",
    "date=2026-01-01",
    "date(2026-01-01..)",
    "date(2026-01-01|2026-07-01)",
  ]) {
    it(`says that ${format} is read as UTC`, () => {
      expect(notesFor(format)).to.eql([UTC_NOTE]);
    });
  }

  it("is empty for other types, with or without a constraint", () => {
    expect(notesFor("s dur i(1..3) s(a|b)")).to.eql(["", "", "", ""]);
  });

  it("follows the parse function when a plugin is copied", () => {
    const types = builtins.with(
      defineType({ ...date, code: "when" }),
      defineType({ ...date, code: "local", parse: (text) => new Date(text) }),
    );
    expect(notesFor("when local", types)).to.eql([UTC_NOTE, ""]);
  });
});

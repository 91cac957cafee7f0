import { isDeepStrictEqual } from "node:util";
import { expect } from "chai";
import { root } from "../support/processes";
import { CORRECTIONS, mapStrings } from "./corrections";
import { generateCases } from "./full-programs";
import { tarball } from "./install";
import { attempt, loadBuild, type Build } from "./observations";
import { releaseFolder } from "./released";

const CASE_COUNT = Number(process.env.RELEASE_CASES ?? 15_000);

describe("generated programs, under the release b152cc0 and under this build", () => {
  const cases = generateCases(CASE_COUNT);
  let release: Build, current: Build;
  before(() => {
    tarball(); // Packing rebuilds dist/.
    release = loadBuild(releaseFolder("b152cc0"));
    current = loadBuild(root);
  });

  it("give identical results, origins, messages, help and descriptions, but for the listed corrections", async () => {
    const unused = new Set(CORRECTIONS.map(({ name }) => name));
    const tally = { accepted: 0, rejected: 0 };
    for (const input of cases) {
      let expected = await release.observe(input);
      if (expected.parsed) tally[expected.parsed.ok ? "accepted" : "rejected"]++;
      for (const { name, text, observation } of CORRECTIONS) {
        let corrected = observation ? await observation(expected, input, release) : expected;
        if (text) corrected = mapStrings(corrected, text);
        if (unused.has(name) && !isDeepStrictEqual(corrected, expected)) unused.delete(name);
        expected = corrected;
      }
      expectIdentical(await current.observe(input), expected, input);
    }
    expect(Math.min(tally.accepted, tally.rejected)).to.be.above(CASE_COUNT / 10);
    expect([...unused], "corrections that cover no case").to.eql([]);
  });

  it("can still stringify every result that the release could, and read it back", () => {
    let compared = 0;
    for (const input of cases) {
      const { definition, argv, sources } = input;
      const old = attempt(() => release.compile(definition));
      const result = old.safeParse?.(argv, sources).value;
      if (!result) continue;
      const cli = current.compile(definition);
      for (const childSources of [sources, { env: {} }]) {
        const releasedArgv = attempt(() => old.stringify(result, childSources));
        if (releasedArgv.thrown) continue;
        compared++;
        const readBack = attempt(() =>
          cli.parse(cli.stringify(result, childSources), childSources),
        );
        expectIdentical(readBack, old.parse(releasedArgv, childSources), {
          ...input,
          childSources,
        });
      }
    }
    expect(compared).to.be.above(CASE_COUNT / 10);
  });
});

/** Node's comparison is fast and also checks prototypes. Chai's prints the better difference. */
function expectIdentical(actual: unknown, expected: unknown, input: object) {
  if (isDeepStrictEqual(actual, expected)) return;
  expect(actual, JSON.stringify(input)).to.eql(expected);
  expect.fail(`the prototypes differ for ${JSON.stringify(input)}`);
}

import { isDeepStrictEqual } from "node:util";
import { expect } from "chai";
import { root } from "../support/processes";
import {
  CORRECTED_EXAMPLES,
  CORRECTIONS,
  correctReadBack,
  expectedObservation,
} from "./corrections";
import { loadExampleTools, type ExampleTools } from "./example-tools";
import { generateCases } from "./full-programs";
import { tarball } from "./install";
import { attempt, loadBuild, type Build } from "./observations";
import { releaseFolder } from "./released";

const CASE_COUNT = Number(process.env.RELEASE_CASES ?? 10_000);

describe("generated programs, under the release b152cc0 and under this build", () => {
  const cases = generateCases(CASE_COUNT);
  let release: Build, current: Build;
  before(() => {
    tarball(); // Packing rebuilds dist/.
    release = loadBuild(releaseFolder("b152cc0"));
    current = loadBuild(root);
  });

  it("give identical results, origins, messages, help and descriptions, but for the listed corrections", async () => {
    const tally = { accepted: 0, rejected: 0 };
    for (const input of cases) {
      const actual = await current.observe(input);
      if (actual.parsed) tally[actual.parsed.ok ? "accepted" : "rejected"]++;
      expectIdentical(actual, await expectedObservation(input, release, actual), input);
    }
    expect(Math.min(tally.accepted, tally.rejected)).to.be.above(CASE_COUNT / 10);
  });

  for (const correction of CORRECTIONS) {
    it(`need the correction: ${correction.name}`, async () => {
      const others = CORRECTIONS.filter((other) => other !== correction);
      for (const input of cases) {
        const actual = await current.observe(input);
        const expected = await expectedObservation(input, release, actual, others);
        if (!isDeepStrictEqual(actual, expected)) return;
      }
      expect.fail("every case passes without it");
    });
  }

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
        const expected = correctReadBack(input, old.parse(releasedArgv, childSources), readBack);
        expectIdentical(readBack, expected, { ...input, childSources });
      }
    }
    expect(compared).to.be.above(CASE_COUNT / 10);
  });
});

describe("the corrections since the release b152cc0 that generated programs do not reach", () => {
  let release: ExampleTools, current: ExampleTools;
  before(() => {
    tarball();
    release = loadExampleTools(releaseFolder("b152cc0"));
    current = loadExampleTools(root);
  });

  for (const { name, observe, expected } of CORRECTED_EXAMPLES) {
    it(name, async () => {
      expect(await observe(current)).to.eql(expected);
      expect(await observe(release), "the release").not.to.eql(expected);
    });
  }
});

/** Node's comparison is fast and also checks prototypes. Chai's prints the better difference. */
function expectIdentical(actual: unknown, expected: unknown, input: object) {
  if (isDeepStrictEqual(actual, expected)) return;
  expect(actual, JSON.stringify(input)).to.eql(expected);
  expect.fail(`the prototypes differ for ${JSON.stringify(input)}`);
}

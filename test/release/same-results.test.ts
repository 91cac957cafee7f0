import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect } from "chai";
import fc from "fast-check";
import { root } from "../support/processes";
import { brokenGroups, programCase, RELEASED_KINDS, type Case } from "../support/programs";
import { tarball } from "./install";
import { releaseFolder } from "./released";

const attempt = (work: () => unknown) => {
  try {
    return work();
  } catch {
    return undefined;
  }
};

/** The result and its origins, or else nothing. */
const outcomeOf = (cli: any, { argv, sources }: Case) =>
  attempt(() => [cli.parse(argv, sources), cli.origins(argv, sources)]);

/** The definition, and then each one that lacks some of its default commands. */
function withFewerDefaults(level: any): any[] {
  if (!level.commands) return [level];
  const all = withFewerDefaults(level.commands.dev).flatMap((dev) =>
    withFewerDefaults(level.commands.build).map((build) => ({
      ...level,
      commands: { dev, build },
    })),
  );
  return level.defaultCommand
    ? [...all, ...all.map((each) => ({ ...each, defaultCommand: undefined }))]
    : all;
}

const negatesCount = ({ definition, sources }: Case) =>
  Object.entries(sources.config ?? {}).some(
    ([key, value]) =>
      value === false && JSON.stringify(definition).includes(`"${key}":{"type":"i","count":true`),
  );

/** Why the release's answer was wrong, shown by the release itself. */
function correctionFor(before: any, now: any, each: Case) {
  const { definition, argv, sources } = each;
  const [old, current] = [before(definition), now(definition)];
  if (outcomeOf(old, each) && brokenGroups(definition, old, argv, sources).length > 0) {
    return "its result broke a group";
  }
  if (negatesCount(each)) return "it refused false in a config as the negation of a count";
  const faults = old.safeParse(argv, sources).issues ?? [];
  const isFromOutside = ({ message, source }: any) =>
    source === "env" || source === "config" || /\(from .* needs/.test(message);
  if (
    faults.length > 0 &&
    faults.every(isFromOutside) &&
    /together|needs/.test(JSON.stringify(definition))
  ) {
    return "it refused a flag that goes with one which a higher source puts out";
  }
  const found = outcomeOf(current, each);
  const path = (found as any)?.[0].command;
  if (faults.length > 0 && path && JSON.stringify(definition).includes("defaultCommand")) {
    return "it refused the words before a name, because it read them with the default's flags";
  }
  const isOfNoName = ({ code }: any) => ["unknown-flag", "unknown-command"].includes(code);
  for (const fewer of withFewerDefaults(definition).slice(1)) {
    const { issues } = before(fewer).safeParse(argv, sources);
    if (isDeepStrictEqual(outcomeOf(before(fewer), each), found) && !issues?.some(isOfNoName))
      return "a default command changed how the words before a name are read";
  }
  return undefined;
}

describe("generated programs and lines, put to the release 23d601b and to this build", () => {
  let before: any, now: any;
  const cases = fc.sample(programCase(RELEASED_KINDS), 40_000);
  globalThis.before(() => {
    tarball();
    [before, now] = [releaseFolder("23d601b"), root].map(
      (base) => module.require(join(base, "dist/index.cjs")).command,
    );
  });

  it("get the same result, unless the release's was wrong", () => {
    const same = cases.filter((each) => {
      const [old, current] = [before, now].map((command) =>
        outcomeOf(command(each.definition), each),
      );
      if (isDeepStrictEqual(old, current)) return true;
      expect(correctionFor(before, now, each), JSON.stringify([each, old, current])).to.be.a(
        "string",
      );
      return false;
    });
    expect(same.length / cases.length).to.be.above(0.98);
  });

  it("get the same error codes where no default command or group is involved", () => {
    const plain = cases.filter(
      ({ definition }) => !/defaultCommand|together|needs/.test(JSON.stringify(definition)),
    );
    expect(plain).to.have.length.above(5000);
    for (const each of plain.filter((each) => !negatesCount(each))) {
      const [old, current] = [before, now].map((command) =>
        command(each.definition)
          .safeParse(each.argv, each.sources)
          .issues?.map(({ code, index, flag }: any) => [code, index, flag]),
      );
      expect(current, JSON.stringify(each)).to.eql(old);
    }
  });

  it("are written with the words that the release wrote, if those read back", () => {
    let compared = 0;
    for (const each of cases) {
      const [old, current] = [before(each.definition), now(each.definition)];
      const line = attempt(() => current.parse(each.argv, each.sources));
      const argv: any = line && attempt(() => old.stringify(line, each.sources));
      const readBack = (cli: any) => attempt(() => cli.parse(argv, each.sources));
      if (!argv || !isDeepStrictEqual(readBack(old), line)) continue;
      compared++;
      expect(readBack(current), JSON.stringify(each)).to.eql(line);
      if (!/together|needs/.test(JSON.stringify(each.definition))) {
        expect(current.stringify(line, each.sources), JSON.stringify(each)).to.include.members(
          argv,
        );
      }
    }
    expect(compared).to.be.above(5000);
  });
});

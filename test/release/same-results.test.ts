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

/** Returns the result and its origins, or undefined if the command line is rejected. */
const resultOrNothing = (cli: any, { argv, sources }: Case) =>
  attempt(() => [cli.parse(argv, sources), cli.origins(argv, sources)]);

/** Returns the definition, followed by every variant that lacks some of its default commands. */
function withFewerDefaults(node: any): any[] {
  if (!node.commands) return [node];
  const all = withFewerDefaults(node.commands.dev).flatMap((dev) =>
    withFewerDefaults(node.commands.build).map((build) => ({
      ...node,
      commands: { dev, build },
    })),
  );
  return node.defaultCommand
    ? [...all, ...all.map((input) => ({ ...input, defaultCommand: undefined }))]
    : all;
}

const negatesCount = ({ definition, sources }: Case) =>
  Object.entries(sources.config ?? {}).some(
    ([key, value]) =>
      value === false && JSON.stringify(definition).includes(`"${key}":{"type":"i","count":true`),
  );

/** Whether the release refused a dashed first value of a `takes: "many"` flag, as in `-b -ab`. */
function refusesDashedListValue(before: any, { definition, argv, sources }: Case) {
  const issues = before(definition).safeParse(argv, sources).issues ?? [];
  const manyFlag = (key: string) => new RegExp(`"${key}":\\{[^{}]*"takes":"many"`);
  return issues.some(
    ({ code, index, flag }: any) =>
      code === "missing-value" &&
      argv[index + 1]?.startsWith("-") &&
      manyFlag(flag).test(JSON.stringify(definition)),
  );
}

/** Returns the known bug of 23d601b that explains a difference, or undefined if none does. */
function correctionFor(before: any, now: any, input: Case) {
  const { definition, argv, sources } = input;
  const [old, current] = [before(definition), now(definition)];
  if (resultOrNothing(old, input) && brokenGroups(definition, old, argv, sources).length > 0) {
    return "its result broke a group";
  }
  if (negatesCount(input)) return "it refused false in a config as the negation of a count";
  if (refusesDashedListValue(before, input)) return "it refused a dashed first value of a list";
  const errors = old.safeParse(argv, sources).issues ?? [];
  const isFromOutside = ({ message, source }: any) =>
    source === "env" || source === "config" || /\(from .* needs/.test(message);
  if (
    errors.length > 0 &&
    errors.every(isFromOutside) &&
    /together|needs/.test(JSON.stringify(definition))
  ) {
    return "it refused a flag whose partner was overridden by a source with a higher priority";
  }
  const found = resultOrNothing(current, input);
  const path = (found as any)?.[0].command;
  if (errors.length > 0 && path && JSON.stringify(definition).includes("defaultCommand")) {
    return "it refused the arguments before a command name, because it used the default command's flags";
  }
  const isUnknownName = ({ code }: any) => ["unknown-flag", "unknown-command"].includes(code);
  for (const fewer of withFewerDefaults(definition).slice(1)) {
    const { issues } = before(fewer).safeParse(argv, sources);
    if (
      isDeepStrictEqual(resultOrNothing(before(fewer), input), found) &&
      !issues?.some(isUnknownName)
    )
      return "a default command changed how the arguments before a command name are parsed";
  }
  return undefined;
}

describe("generated programs, under the release 23d601b and under this build", () => {
  let before: any, now: any;
  const cases = fc.sample(programCase(RELEASED_KINDS), 40_000);
  globalThis.before(() => {
    tarball();
    [before, now] = [releaseFolder("23d601b"), root].map(
      (base) => module.require(join(base, "dist/index.cjs")).command,
    );
  });

  it("get the same result, unless the release's was wrong", () => {
    const same = cases.filter((input) => {
      const [old, current] = [before, now].map((command) =>
        resultOrNothing(command(input.definition), input),
      );
      if (isDeepStrictEqual(old, current)) return true;
      expect(correctionFor(before, now, input), JSON.stringify([input, old, current])).to.be.a(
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
    for (const input of plain) {
      if (negatesCount(input) || refusesDashedListValue(before, input)) continue;
      const [old, current] = [before, now].map((command) =>
        command(input.definition)
          .safeParse(input.argv, input.sources)
          .issues?.map(({ code, index, flag }: any) => [code, index, flag]),
      );
      expect(current, JSON.stringify(input)).to.eql(old);
    }
  });

  it("are stringified with the arguments that the release wrote, if those parse back", () => {
    let compared = 0;
    for (const input of cases) {
      const [old, current] = [before(input.definition), now(input.definition)];
      const result = attempt(() => current.parse(input.argv, input.sources));
      const argv: any = result && attempt(() => old.stringify(result, input.sources));
      const readBack = (cli: any) => attempt(() => cli.parse(argv, input.sources));
      if (!argv || !isDeepStrictEqual(readBack(old), result)) continue;
      compared++;
      expect(readBack(current), JSON.stringify(input)).to.eql(result);
      if (!/together|needs/.test(JSON.stringify(input.definition))) {
        expect(current.stringify(result, input.sources), JSON.stringify(input)).to.include.members(
          argv,
        );
      }
    }
    expect(compared).to.be.above(5000);
  });
});

import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { checkTypes, completionsAt } from "../support/compiler";
import { root, script, temporaryFolder } from "../support/processes";

const imports = `import { builtins, command, oneOf, type LineOf } from "argform";
  import { defineCommand, defineFlags, main, type AppCommand, type Invocation, type MainOptions } from "argform/app";
  import { extras } from "argform/extras";
  import { configFiles } from "argform/files";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function typeOf<Actual>(value: Actual): { is<Expected>(...proof: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void };`;

/** A case whose code must have no compile error. `typeOf(x).is<T>()` is an error unless `x` is exactly a `T`. */
const compiles = (code: string) => [`${code}\nconst compiled = true;`, "true"] as const;

describe("the parameters of run and setup", () => {
  checkTypes(imports, [
    ["typeOf([1]).is<unknown[]>();", /Expected 1 arguments/],
    compiles(`defineCommand({ args: "src:[]1..s dest:s", flags: { force: "b", n: { type: "i", default: 1 }, all: { sets: { force: true } } },
      run(result) { typeOf(result).is<{ command: string; flags: { force: boolean; n: number }; args: { src: string[]; dest: string } }>(); } });`),
    compiles(
      `defineCommand({ run({ args, flags }) { typeOf(args).is<[]>(); typeOf(flags).is<{}>(); } });`,
    ),
    compiles(`defineCommand({ rest: "[]..i", uses: true, flags: { tag: "s" },
      run({ rest, uses }) { typeOf(rest).is<[number[]]>(); typeOf(uses).is<({ flag: "tag"; value: string } | { flag: null; word: string })[]>(); } });`),
    ["defineCommand({ run: ({ rest }) => rest });", /'rest' does not exist/],
    ["defineCommand({ run: ({ uses }) => uses });", /'uses' does not exist/],
    compiles(`defineCommand({ types: extras, args: "url", flags: { wait: "dur=1s" },
      run({ args, flags }) { typeOf(args).is<[URL]>(); typeOf(flags.wait).is<number>(); } });`),
    compiles(`defineCommand({ flags: { to: { type: "s", complete: (prefix) => [prefix.trim()] } },
      run({ flags }) { typeOf(flags.to).is<string | undefined>(); } });`),
    compiles(
      `defineCommand({ run({ flags }) { typeOf(flags.n).is<number>(); }, flags: { n: "i=1" } });`,
    ),
    compiles(`const shared = defineFlags({ tags: { type: "[]..s", default: [] } });
      defineCommand({ flags: { ...shared, n: "i" }, run({ flags }) { typeOf(flags).is<{ tags: string[]; n: number | undefined }>(); } });`),
    compiles(`defineCommand({ flags: { force: "b", n: "i" },
      run(_, { given }) { typeOf(given).is<{ force?: boolean; n?: number }>(); } });`),
    compiles(`defineCommand({ flags: { n: "i" }, async run({ flags }, { context, given, signal }: Invocation<{ user: string }, { n: number | undefined }>) {
      typeOf(flags.n).is<number | undefined>(); typeOf(context.user).is<string>(); typeOf(given.n).is<number | undefined>(); signal.throwIfAborted(); } });`),
    compiles(`defineCommand({ args: "n:i", async setup({ args }, { defer }) { defer(async () => {}); return { double: args.n * 2 }; },
      run(_, { context }) { typeOf(context.double).is<number>(); } });`),
    compiles(
      `defineCommand({ setup: ({}) => (Date.now() ? { n: 1 } : undefined), run(_, { context }) { typeOf(context.n).is<number | undefined>(); } });`,
    ),
    ["defineCommand({ run: (_, { context }) => context.client });", /'client' does not exist/],
    ["defineCommand({ setup: () => 1, run() {} });", /'number' is not assignable/],
    [
      'defineCommand({ args: "n:i", commands: { a: defineCommand({ run() {} }) }, setup({ args }) { args.n; } });',
      /'n' does not exist on type 'LooseValues'/,
    ],
    [
      'defineCommand({ flags: { n: "s" }, run(result: { flags: { n: number } }) {} });',
      /not assignable to type 'number'/,
    ],
    [
      'const tags = { type: "[]..s" }; defineCommand({ flags: { tags }, run({ flags }) { const list: string[] = flags.tags; } });',
      /'UnknownWithoutAsConstOrDefineFlags' is not assignable/,
    ],
    compiles(`const tags = { type: "[]..s" }; defineCommand({ flags: { tags, n: "i=1" },
      run({ flags }) { typeOf(flags.n).is<number>(); return Array.isArray(flags.tags) ? flags.tags.length : 0; } });`),
  ]);
});

describe("the compile errors of defineCommand", () => {
  checkTypes(imports, [
    ['defineCommand({ help: "" });', /a command with no subcommands needs a run function/],
    ["defineCommand({ commands: {}, setup() {} });", /needs a run function/],
    ["defineCommand({ commands: { a: { run() {} } } });", /wrap this subcommand in defineCommand/],
    ["defineCommand({ action() {}, run() {} });", /Unknown option 'action'; write run/],
    ["command({ run() {} });", /Unknown option 'run'; pass the handlers to cli.run/],
    ["command({ commands: { a: { types: extras } } });", /only the root command has it/],
    [
      'defineCommand({ commands: { a: defineCommand({ version: "1", run() {} }) } });',
      /'version'; only the root command has it/,
    ],
    ['defineCommand({ flags: { wait: "dur" }, run() {} });', /argform\/extras/],
    compiles(
      `defineCommand({ flags: { a: { type: "b", needs: ["ofParent"] }, q: { sets: { ofParent: 1 } } }, exclusive: [["a", "other"]], run() {} });`,
    ),
    compiles(`defineCommand({
      flags: {
        fine: { type: "i", help: "" },
        wrong: {
          type: "s",
          // @ts-expect-error
          count: true,
        },
      },
      // @ts-expect-error
      args: "n:int",
      run({ flags }) { typeOf(flags.fine).is<number | undefined>(); },
    });`),
  ]);

  it("offers an editor the options of a command, of a flag, and the type codes", () => {
    const offered = (definition: string) =>
      completionsAt(`${imports} defineCommand(${definition});`);
    expect(offered("{ ‸ }")).to.include.members(["run", "setup", "flags", "aliases", "version"]);
    expect(offered("{ flags: { x: { ‸ } }, run() {} }")).to.include.members(["type", "short"]);
    expect(offered('{ flags: { x: "‸" }, run() {} }')).to.include.members(["s", "ui"]);
  });
});

describe("the context that main checks", () => {
  const preamble = `${imports}
    const push = defineCommand({ run(_, { context }: Invocation<{ client: Date; log?: string }>) {} });
    const remote = defineCommand({ commands: { push } });`;
  checkTypes(preamble, [
    compiles(
      "main(defineCommand({ commands: { remote }, async setup({}) { return { client: new Date(), more: 1 }; } }));",
    ),
    [
      "main(defineCommand({ commands: { remote }, setup: () => ({ other: 1 }) }));",
      /run\(\) in the command 'remote push' needs context.client, but no setup above it returns that key/,
    ],
    ["main(push);", /run\(\) in the root command needs context.client/],
    [
      "main(defineCommand({ commands: { push }, setup: () => ({ client: 1 }) }));",
      /'push' needs context.client, but the setup above it returns another type/,
    ],
    [
      "main(defineCommand({ commands: { push }, setup: () => ({ client: new Date(), log: 1 }) }));",
      /'push' needs context.log, but the setup above it returns another type/,
    ],
    [
      "main(defineCommand({ commands: { push }, setup: () => (Date.now() ? { client: new Date() } : undefined) }));",
      /'push' needs context.client/,
    ],
    [
      "const other = defineCommand({ setup: () => ({ client: new Date() }), run() {} }); main(defineCommand({ commands: { other, push } }));",
      /'push' needs context.client/,
    ],
    [
      "main(defineCommand({ setup: (_, {}: Invocation<{ db: 1 }>) => ({ db: 1 as const }), run() {} }));",
      /setup\(\) in the root command needs context.db/,
    ],
    [
      `const middle = defineCommand({ commands: { push }, setup: () => ({ client: "replaced" }) });
       main(defineCommand({ commands: { middle }, setup: () => ({ client: new Date() }) }));`,
      /'middle push' needs context.client, but the setup above it returns another type/,
    ],
    compiles(`const middle = defineCommand({ commands: { push }, setup: (_, { context }: Invocation<{ time: number }>) => ({ client: new Date(context.time) }) });
      main(defineCommand({ commands: { middle }, setup: () => ({ time: 0 }) }));`),
    compiles(
      "main(defineCommand({ run(_, {}: Invocation<{ n: number }>) {}, setup: ({}) => ({ n: 1 }) }));",
    ),
    compiles(
      "main(defineCommand({ run(_, {}: Invocation<{ n?: number }>) {}, setup: () => ({ other: 1 }) }));",
    ),
    [
      "main(defineCommand({ commands: { old: { ...push, hidden: true } } }));",
      /'old' needs context.client/,
    ],
    ['main(defineCommand({ ...push, help: "" }));', /root command needs context.client/],
    compiles(
      "const commands: Record<string, AppCommand> = { push }; main(defineCommand({ commands }));",
    ),
    ["main({ run() {} });", /not assignable|does not exist/],
  ]);
});

describe("the options of main", () => {
  const preamble = `${imports}
    const push = defineCommand({ flags: { force: "b" }, run() {} });
    const ship = defineCommand({ flags: { json: "b", profile: "s=dev" }, commands: { push } });`;
  checkTypes(preamble, [
    [
      "const status = main(ship, { argv: [], config: configFiles({ name: 'ship' }) });",
      "Promise<number>",
    ],
    compiles(
      `main(ship, { onError(error, { flags }) { typeOf(error).is<unknown>(); typeOf(flags).is<{ json?: boolean; profile?: string; force?: boolean }>(); } });`,
    ),
    compiles(
      `main(ship, { config: async ({ command, flags }) => { typeOf(command).is<"" | "push">(); typeOf(flags.profile).is<string | undefined>(); return {}; } });`,
    ),
    compiles(
      "const options: MainOptions = { argv: [], onError: (_, { flags }) => flags.json }; main(ship, options);",
    ),
    ["main(ship, { onError: (_, { flags }) => flags.jsno });", /'jsno' does not exist/],
    ["main(ship, { args: [] });", /'args' does not exist/],
  ]);
});

describe("an app command that is passed to command()", () => {
  const preamble = `${imports}
    const log = defineCommand({ types: builtins.with(oneOf("lvl", ["debug"])), args: "lvl", flags: { from: "lvl=debug" }, uses: true, run() {} });
    const types = extras.with(oneOf("lvl", ["high"]));
    const ship = defineCommand({ types, flags: { wait: "dur=1s", level: { type: "lvl", required: true } }, commands: { log } });`;
  const logFlags = '{ wait: number; level: "high"; from: "debug"; }';
  checkTypes(preamble, [
    [
      'const cli = command(ship); declare const flags: LineOf<typeof cli, "log">["flags"];',
      logFlags,
    ],
    [
      'const cli = command(ship); declare const args: LineOf<typeof cli, "log">["args"];',
      '["debug"]',
    ],
    compiles('typeOf(command(ship).parse().command).is<"" | "log">();'),
    compiles(`const cli = command(ship); declare const result: LineOf<typeof cli, "log">;
      for (const entry of result.uses) if (entry.flag === "level") typeOf(entry.value).is<"high">();`),
    [
      `const cli = command({ types, flags: { wait: "dur=1s", level: "lvl=high" }, commands: { log } });
       declare const flags: LineOf<typeof cli, "log">["flags"];`,
      logFlags,
    ],
    [
      'command(defineCommand({ commands: { a: defineCommand({ flags: { x: { type: "b", needs: ["y"] } }, run() {} }) } }));',
      /'"y"' is not assignable/,
    ],
    compiles(`const child = defineCommand({ types: builtins, flags: { now: { sets: { wait: 0 } } }, run() {} });
      command(defineCommand({ types, flags: { wait: "dur" }, commands: { child } }));`),
  ]);
});

describe("a user's declaration files", () => {
  it("can name everything that a module which imports only argform/app exports", () => {
    const folder = temporaryFolder();
    for (const name of ["dist", "package.json"])
      cpSync(join(root, name), join(folder, "node_modules/argform", name), { recursive: true });
    const file = join(folder, "commands.mts");
    writeFileSync(
      file,
      `import { defineCommand, defineFlags, main, type Invocation } from "argform/app";
       const widened = { type: "s" };
       export const shared = defineFlags({ z: "c64", on: "*b", to: { type: "s", complete: (prefix) => [prefix] } });
       export const push = defineCommand({ args: "src:s", uses: true, flags: shared, run(_, {}: Invocation<{ n: number }>) {} });
       export const copy = { ...push, hidden: true };
       export const own = defineCommand({ flags: { ...shared, widened }, uses: true, setup: (result, invocation) => ({ result, invocation }), run(_, { context }) {} });
       export const ship = defineCommand({ commands: { push, own }, setup: ({ args }) => ({ n: 1, args }) });
       export const start = (options: Parameters<typeof main>[1]) => main(ship, options);`,
    );
    const program = ts.createProgram([file], {
      strict: true,
      declaration: true,
      skipLibCheck: true,
      types: [],
      module: ts.ModuleKind.NodeNext,
    });
    const errors = ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    expect(errors).to.eql([]);
  });
});

describe("the cost of type-checking", () => {
  it("stays within 340,000 instantiations for 100 commands of 15 flags", () => {
    const code = `import { instantiations, SUBJECTS } from "./bench/instantiations.mjs";
      console.log(instantiations(SUBJECTS["100 commands with defineCommand"]))`;
    expect(Number(script(code).stdout)).to.be.within(10_000, 340_000);
  });
});

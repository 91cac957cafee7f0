// Writes the source of the tool in `tool.mjs` for each library. Every definition is written out, as
// a person would write it, so the programs have no loop and share no object between commands.
import { REPORTED_FLAGS } from "./tool.mjs";

const text = JSON.stringify;
const lines = (items, write) => items.map(write).join("\n");

/** The source of an object literal. The values are source text, and absent ones are left out. */
function literal(members) {
  const present = Object.entries(members).filter(([, source]) => source);
  return `{ ${present.map(([key, source]) => `${key}: ${source}`).join(", ")} }`;
}

/** A handler's body, given the source of its argument and of its object of flags. */
const report = (argument, flags) =>
  `done([${argument}, ${REPORTED_FLAGS.map((key) => `${flags}.${key}`).join(", ")}])`;

function argformOptions({ help, argument, flags }) {
  const formatOf = ({ kind, max, choices, default: value }) =>
    ({
      boolean: "b",
      string: `s=${value}`,
      integer: max ? `i(0..${max})=${value}` : `ui16=${value}`,
      float: `f=${value}`,
      choice: `s(${choices?.join("|")})=${value}`,
      list: `[]..${max}s`,
    })[kind];
  const definition = (flag) =>
    literal({ type: text(formatOf(flag)), short: text(flag.short), help: text(flag.help) });
  return `help: ${text(help)},
    args: "${argument}:s",
    flags: {\n${lines(flags, (flag) => `${flag.key}: ${definition(flag)},`)}\n},`;
}

const argformHandler = ({ argument }) =>
  `({ args, flags }) => ${report(`args.${argument}`, "flags")}`;

function argformApp(commands) {
  return `import { defineCommand, main } from "argform/app";
    ${lines(commands, (each) => `const ${each.name} = defineCommand({ ${argformOptions(each)} run: ${argformHandler(each)} });`)}
    const commands = { ${commands.map(({ name }) => name)} };
    main(defineCommand({ name: "tool", version: "1.0.0", commands }));`;
}

function argformCommand(commands) {
  return `import { command } from "argform";
    const cli = command({ name: "tool", version: "1.0.0", commands: {
      ${lines(commands, (each) => `${each.name}: { ${argformOptions(each)} },`)}
    } });
    cli.run({ ${lines(commands, (each) => `${each.name}: ${argformHandler(each)},`)} });`;
}

/** A flag's names as commander and cac write them: `-p, --port <value>`. */
const signature = ({ name, short, kind }) =>
  text(`${short ? `-${short}, ` : ""}--${name}${kind === "boolean" ? "" : " <value>"}`);

function commander(commands) {
  function option(flag) {
    const start = `${signature(flag)}, ${text(flag.help)}`;
    const value = text(flag.default);
    return {
      boolean: `.option(${start})`,
      string: `.option(${start}, ${value})`,
      integer: `.option(${start}, Number, ${value})`,
      float: `.option(${start}, Number, ${value})`,
      choice: `.addOption(new Option(${start}).choices(${text(flag.choices)}).default(${value}))`,
      list: `.option(${start}, (tag, tags) => [...tags, tag], [])`,
    }[flag.kind];
  }
  const command = ({ name, help, argument, flags }) =>
    `program.command("${name}").description(${text(help)}).argument("<${argument}>")
      ${lines(flags, option)}
      .action((source, flags) => ${report("source", "flags")});`;
  return `import { Command, Option } from "commander";
    const program = new Command("tool").version("1.0.0");
    ${lines(commands, command)}
    program.parseAsync();`;
}

function cac(commands) {
  const option = (flag) =>
    `.option(${signature(flag)}, ${text(flag.help)}, ${literal({ default: text(flag.default) })})`;
  const command = ({ name, help, argument, flags }) =>
    `cli.command("${name} <${argument}>", ${text(help)})
      ${lines(flags, option)}
      .action((source, flags) => ${report("source", "flags")});`;
  return `import { cac } from "cac";
    const cli = cac("tool").version("1.0.0").help();
    ${lines(commands, command)}
    cli.parse();`;
}

/** citty has no numbers and no lists, so the handler converts numbers and collects the tags. */
function citty(commands) {
  const definition = (flag) =>
    literal({
      type: text({ boolean: "boolean", choice: "enum" }[flag.kind] ?? "string"),
      options: text(flag.choices),
      alias: text(flag.short),
      default: text(flag.default?.toString()),
      description: text(flag.help),
    });
  const command = ({ name, help, argument, flags }) => `const ${name} = defineCommand({
    meta: { name: "${name}", description: ${text(help)} },
    args: {
      ${argument}: { type: "positional", required: true },
      ${lines(flags, (flag) => `${flag.key}: ${definition(flag)},`)}
    },
    run({ args, rawArgs }) {
      const tag = rawArgs.filter((_, index) => rawArgs[index - 1] === "--tag");
      const flags = { ...args, port: Number(args.port), ratio: Number(args.ratio), tag };
      ${report(`args.${argument}`, "flags")};
    },
  });`;
  return `import { defineCommand, runMain } from "citty";
    ${lines(commands, command)}
    const subCommands = { ${commands.map(({ name }) => name)} };
    runMain(defineCommand({ meta: { name: "tool", version: "1.0.0" }, subCommands }));`;
}

function stricli(commands) {
  const parsers = { string: "String", list: "String", integer: "Number", float: "Number" };
  const definition = (flag) =>
    literal({
      kind: text({ boolean: "boolean", choice: "enum" }[flag.kind] ?? "parsed"),
      parse: parsers[flag.kind],
      values: text(flag.choices),
      variadic: flag.kind === "list" && "true",
      optional: flag.kind === "list" && "true",
      default: text(flag.default?.toString()),
      brief: text(flag.help),
    });
  const aliases = (flags) =>
    Object.fromEntries(flags.filter(({ short }) => short).map(({ short, key }) => [short, key]));
  const command = ({ name, help, argument, flags }) => `const ${name} = buildCommand({
    docs: { brief: ${text(help)} },
    parameters: {
      positional: { kind: "tuple", parameters: [{ parse: String, brief: "${argument}" }] },
      flags: {\n${lines(flags, (flag) => `${flag.key}: ${definition(flag)},`)}\n},
      aliases: ${text(aliases(flags))},
    },
    func: (flags, source) => ${report("source", "flags")},
  });`;
  return `import { buildApplication, buildCommand, buildRouteMap, run } from "@stricli/core";
    ${lines(commands, command)}
    const root = buildRouteMap({ docs: { brief: "" }, routes: { ${commands.map(({ name }) => name)} } });
    const app = buildApplication(root, { name: "tool", versionInfo: { currentVersion: "1.0.0" } });
    run(app, process.argv.slice(2), { process });`;
}

function optique(commands) {
  function parser({ name, short, kind, max, choices, help, default: value }) {
    const valueParser = {
      string: "string()",
      list: "string()",
      integer: `integer({ min: 0, max: ${max ?? 65535} })`,
      float: "float()",
      choice: `choice(${text(choices)})`,
    }[kind];
    const parts = [short && `"-${short}"`, `"--${name}"`, valueParser].filter(Boolean);
    const option = `option(${parts.join(", ")}, { description: message\`${help}\` })`;
    if (kind === "list") return `multiple(${option}, { max: ${max} })`;
    return kind === "boolean" ? option : `withDefault(${option}, ${text(value)})`;
  }
  const command = ({ name, help, flags }) => `const ${name} = command("${name}", object({
    source: argument(string()),
    ${lines(flags, (flag) => `${flag.key}: ${parser(flag)},`)}
  }), { description: message\`${help}\` });`;
  return `import { object, or } from "@optique/core/constructs";
    import { message } from "@optique/core/message";
    import { multiple, withDefault } from "@optique/core/modifiers";
    import { argument, command, option } from "@optique/core/primitives";
    import { choice, float, integer, string } from "@optique/core/valueparser";
    import { run } from "@optique/run";
    ${lines(commands, command)}
    const result = run(or(${commands.map(({ name }) => name)}), { help: "option", version: "1.0.0" });
    ${report("result.source", "result")};`;
}

/** For each library, a function from the tool's commands to the source of an ES module. */
export const PROGRAMS = {
  "argform/app": argformApp,
  "argform command()": argformCommand,
  commander,
  cac,
  citty,
  Stricli: stricli,
  Optique: optique,
};

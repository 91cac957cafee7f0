/** A module that exports all that a user can build, for `declaration: true`. */
export const EXPORTS = `
import { ArgumentError, builtins, command, compile, defineFlags, defineType, fromSchema, oneOf, parse, parseArgList, subcommand, type CommandDefinition, type FlagDefinition, type Registry, type RunOptions, type Sources } from "argform";
import { dur, extras, ip, json, regex } from "argform/extras";
import { configFiles, dir, file, path } from "argform/files";
import { FlagSet } from "argform/flag";
import { createRules, parseFormat } from "argform/grammar";
import { NumError, parseComplex, unquoteChar } from "argform/strconv";

export const percent = defineType({ code: "pct", name: "", parse: Number });
export const sized = defineType({ code: "hex", name: "", parse: Number, bits: (n: number) => n > 1, sizes: { 64: { name: "", parse: (text: string) => BigInt(text) } } });
export const level = oneOf("lvl", ["a", "b"]);
export const schema = fromSchema("x", { "~standard": { validate: () => ({ value: 1 }) } });
export const types = builtins.with(percent, sized, level, schema);
export const more = extras.with(regex, json, path, file, dir);
export const plugins = [dur, ip, json, file, builtins.get("i"), percent.complete, percent.bits] as const;
export const values = parse("json cidr *c regex", [], { types: more });
export const loose = parse(String(1), [], { types: types as Registry });
export const form = compile("a:pct(1..2)=1", { types });
export const result = form.safeParse();
export const entries = parseArgList();
export const issue = new ArgumentError([]).issues[0];
export const code = issue?.code;
export const push = subcommand({ args: "pct", flags: { to: { type: "s", complete: (prefix) => [prefix] } } }, { types });
export const cli = command({ types, flags: { v: { type: "i", count: true } }, commands: { push } });
export const shared = defineFlags({ n: { type: "[]2s", repeat: true, negated: null }, q: { sets: { n: null } } });
export const ordered = command({ uses: true, flags: shared });
export const uses = ordered.parse().uses;
export const hooks = [({} as RunOptions).ask, ({} as Sources).config, ({} as CommandDefinition).flags] as const;
export const anyCli = command({} as CommandDefinition);
export const { parseOrExit, run, help, origins, completion, stringify } = cli;
export const line = cli.parse();
export const sources = cli.origins();
export const tree = cli.describe();
export const parts = [tree.flags, tree.args, tree.examples, ({} as CommandDefinition).examples, ({} as CommandDefinition).standardFlags, ({} as FlagDefinition).complete] as const;
export const config = configFiles({ flag: "v" });
export const flags = new FlagSet();
export const ofFlags = [flags.errorHandling, flags.output(), flags.lookup("")] as const;
export const rules = createRules();
export const specifier = parseFormat("i").specifiers[0];
export const nodes = [specifier?.constraint, specifier?.default, specifier?.default?.word] as const;
export const ofStrconv = [parseComplex("1"), unquoteChar("a", '"'), (null as unknown as NumError).kind] as const;
`;

/** The same from a program that imports one entry point alone. */
export const LONE_EXPORTS = [
  'import { extras, regex } from "argform/extras"; export const types = extras.with(regex);',
  'import { file } from "argform/files"; export const plugin = file;',
  'import { parse, FormatError } from "argform"; export const all = [parse("*c"), new FormatError([], "").issues[0]?.span] as const;',
];

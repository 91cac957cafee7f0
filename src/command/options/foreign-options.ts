// Hints for an author who writes an option of another library in an argform definition. In each
// hint, the words after "write" name the argform option to use: "write help" means "use the option
// `help`".

const DESCRIPTION = "write help";
const OWN_TYPE = "write a type of your own, with defineType or fromSchema, and its code as type";
const LIST = 'write a list type, as in type: "[]..s"';
const REQUIRED = "write required: true";
const HANDLER = "pass the handlers to cli.run";
const POSITIONALS = 'write args, as in args: "file:s others:[]..s"';

/**
 * Options that people know from commander, yargs, cac, citty and `util.parseArgs`, each with a hint
 * that says what to write in argform. The hint is added to the error message. For example,
 * `unknown option "desc"; write help` tells the author to use the option `help`.
 */
export const FOREIGN_OPTION_HINTS = {
  flag: {
    description: DESCRIPTION,
    describe: DESCRIPTION,
    desc: DESCRIPTION,
    alias: 'write short: "p", or all its names as names: ["-p", "--port"]',
    aliases: 'write all its names as names: ["-p", "--port"]',
    long: 'write all its names as names: ["-p", "--port"]',
    flags: 'write all its names as names: ["-p", "--port"]',
    choices: 'write them in the type, as in type: "s(fast|safe)"',
    parse: OWN_TYPE,
    coerce: OWN_TYPE,
    argParser: OWN_TYPE,
    parseArg: OWN_TYPE,
    multiple: LIST,
    array: LIST,
    variadic: 'write type: "[]1..s", takes: "many"',
    nargs: 'write the count in the type, as in type: "[]2s"',
    demandOption: REQUIRED,
    demand: REQUIRED,
    mandatory: REQUIRED,
    requiresArg: "remove it: a flag needs its value unless it has bare",
    optional: "write bare for an optional value; the flag itself is optional unless it is required",
    preset: "write bare",
    defaultValue: "write default",
    conflicts: 'write exclusive: [["a", "b"]] on the command',
    implies: "write needs to demand other flags, or a shorthand with sets to give them values",
    boolean: 'write type: "b"',
    string: 'write type: "s"',
    number: 'write type: "i" or "f"',
    negate: "write negated",
    envVar: "write env",
    group: "write section",
    helpGroup: "write section",
    hideHelp: "write hidden: true",
    valueHint: "write placeholder",
    global: "remove it: a command's flags work in all its subcommands",
  },
  command: {
    description: DESCRIPTION,
    describe: DESCRIPTION,
    desc: DESCRIPTION,
    summary: "write it as the first line of help",
    options: "write flags",
    builder: "write flags and args",
    arguments: POSITIONALS,
    positionals: POSITIONALS,
    allowPositionals: POSITIONALS,
    subcommands: "write commands",
    subCommands: "write commands",
    alias: "write aliases, on a subcommand",
    action: HANDLER,
    handler: HANDLER,
    run: HANDLER,
    isDefault: "write defaultCommand on its parent",
    conflicts: 'write exclusive: [["a", "b"]]',
    epilog: "write footer",
    epilogue: "write footer",
    scriptName: "write name, at the top",
    strict: 'remove it: an unknown flag is an error, unless you write unknownFlags: "args"',
    allowUnknownOption: 'write unknownFlags: "args"',
    passThroughOptions: "write flagsFirst: true",
    tokens: "write uses: true",
  },
} as const;

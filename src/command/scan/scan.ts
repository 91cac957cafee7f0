// Scanning is the first step of parsing. This folder splits argv into a command, flags and
// positional arguments. For example, `push --port 80 a.txt` gives the command `push`, one
// occurrence of `--port` with the text "80", and the positional argument "a.txt". Scanning converts
// no values, and records errors as objects. `resolve/` converts the values, and `report/` writes
// the messages.
//
// The `Scanner` below walks through argv once, and offers each argument to a `FlagReader`. An
// argument that is not a flag is `--`, the name of a subcommand, or a positional argument.
// classify-argument.ts has the rules for a single argument.
//
// A default command is the subcommand that runs when the user names none. Its flags have no command
// name before them. So if a command has a default command, the flags of a subcommand may also come
// before that subcommand's name, as in `--port 1 build`. The scanner then enters `build` early: it
// switches to that command before it reaches the name. See default-command.ts.

import type { ErrorList } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import type { FlagName, NameTable } from "../compile/name-table";
import { HELP_FLAG_INDEX } from "../compile/built-in-flags";
import { findEarlyCommandSwitch, isHelpCommand, namesSharedWithDefault } from "./default-command";
import { FlagReader, POSITIONAL, type FlagExpectingValue } from "./flag-reader";
import type { ArgvOccurrence, ScanError } from "./occurrence";

/** A subcommand whose name the user typed in argv. */
export interface TypedCommand {
  readonly command: CommandNode;
  /** The name as the user typed it, which may be an alias. */
  readonly name: string;
}

/** A command line, split into its parts. Every index is an index in `argv`. */
export interface Scan {
  readonly argv: readonly string[];
  /** The command that the command line selects, which may be a default command. */
  readonly command: CommandNode;
  /**
   * The last command whose name is in argv, or the root. Help is shown for this command.
   *
   * This differs from `command` when a default command runs. If `site` alone runs `site dev`, then
   * `command` is `dev` and `namedCommand` is `site`.
   */
  readonly namedCommand: CommandNode;
  /** Each command name in argv as it was typed, which may be an alias or an old name. */
  readonly typedCommands: readonly TypedCommand[];
  /** The flag names that are valid at the end of argv. */
  readonly nameTable: NameTable;
  /** The flags, in order. A shorthand (see below) appears as the flags that it stands for. */
  readonly occurrences: readonly ArgvOccurrence[];
  /** Flags in argv that stand for other flags, such as `-q` for `--level=error`. */
  readonly shorthands: readonly Flag[];
  /**
   * Occurrences of a parent's flag that the selected command has redeclared with another type.
   * Their values cannot go into the result. `--name x add` is an example, if `name` is a string in
   * the root and an integer in `add`.
   */
  readonly shadowed: readonly ArgvOccurrence[];
  /**
   * The positional arguments. If the command has the option `rest`, which parses the arguments
   * after `--` separately, those arguments are left out.
   */
  readonly positionals: unknown[];
  /** Where in argv each of `positionals` is. */
  readonly positionalIndexes: number[];
  /**
   * The index from which no argument is read as a flag, if there is one. This is normally the index
   * of `--`. Two options of a command end the flags sooner: `flagsFirst` ends them at the first
   * positional argument, and `verbatim` makes all the command's arguments positional.
   */
  readonly flagsEnd: number | undefined;
  /**
   * Set if argv ends where a flag's value could follow. Tab completion then offers values.
   *
   * For the argv `push --port`, this describes `--port`, which still awaits its value.
   */
  readonly awaiting: FlagExpectingValue | undefined;
  /** Whether argv has the `help` command. The `--help` flag is in `occurrences` instead. */
  readonly asksForHelp: boolean;
  /** Whether scanning stopped at an unknown command. */
  readonly hasUnknownCommand: boolean;
  readonly errors: ErrorList<ScanError>;
}

/** Splits argv into its parts. An invalid command line does not throw: see `Scan.errors`. */
export function scanArgv(root: CommandNode, argv: readonly string[]): Scan {
  const scan = new Scanner(root, argv, false).scan();
  if (scan.shadowed.length === 0) return scan;

  // argv has a parent's flag that the selected command redeclares with another type. Suppose that
  // `--mode` is a string in the root and an integer in `dev`. In `--mode 1 dev`, the flag was read
  // as the root's string, which `dev` cannot use, so this is normally an error.
  //
  // But if the parent has a default command, a child's flags may come before the child's name. Scan
  // again, this time with `--mode` as the flag of `dev`. Use the second scan if it has no errors,
  // and finds the same command and positional arguments.
  const retry = new Scanner(root, argv, true).scan();
  const hasSameStructure =
    retry.command === scan.command &&
    retry.positionalIndexes.join() === scan.positionalIndexes.join();
  return hasSameStructure && retry.errors.count === 0 ? retry : scan;
}

/** The state of one pass through argv. `Scan` describes the fields that have the same names. */
class Scanner {
  /** Reads the flags. `reader.command` is the command that the scanner is currently in. */
  private readonly reader: FlagReader;
  private readonly typedCommands: TypedCommand[] = [];
  private readonly positionals: unknown[] = [];
  private readonly positionalIndexes: number[] = [];
  private namedCommand: CommandNode;
  private flagsEnd: number | undefined = undefined;
  private asksForHelp = false;
  private hasUnknownCommand = false;
  /**
   * A command with `verbatim: true` reads no flags. This is the index at which its arguments start.
   * If there is no such command, this is the length of argv.
   */
  private verbatimStart: number;

  constructor(
    private readonly root: CommandNode,
    private readonly argv: readonly string[],
    /**
     * Normally a child is not entered early if every flag before its name is a flag of the parent.
     * If this is true, the child is entered early in that case too. `scanArgv` sets this for its
     * second scan, to read those flags as the child's.
     */
    private readonly alwaysEarly: boolean,
  ) {
    this.reader = new FlagReader(root, argv);
    this.namedCommand = root;
    this.verbatimStart = argv.length;
  }

  scan(): Scan {
    const { reader, argv } = this;
    this.enterCommand(this.root, 0, 0);
    for (let index = 0; index < argv.length; index++) index = this.readArgument(index);
    return {
      argv,
      command: reader.command,
      namedCommand: this.namedCommand,
      typedCommands: this.typedCommands,
      nameTable: reader.nameTable,
      occurrences: reader.occurrences,
      shorthands: reader.shorthands,
      shadowed: shadowedOccurrences(reader.command, reader.occurrences),
      positionals: this.positionals,
      positionalIndexes: this.positionalIndexes,
      flagsEnd: this.flagsEnd,
      awaiting: reader.awaiting,
      asksForHelp: this.asksForHelp,
      hasUnknownCommand: this.hasUnknownCommand,
      errors: reader.errors,
    };
  }

  /** Reads the argument at `index`, and returns the index of the last argument that it consumed. */
  private readArgument(index: number): number {
    const { reader } = this;
    const arg = this.argv[index];
    if (reader.argv[index] === undefined && arg !== undefined) {
      // This argument is the name of a command that was entered early. `enterCommand` marked it by
      // putting `undefined` in its place in `reader.argv`. From here on, every flag name has the
      // meaning that it has in that command.
      reader.nameTable = flagTableOf(reader.command).nameTable;
      return index;
    }
    if (index >= this.verbatimStart) this.flagsEnd ??= index;
    if (this.flagsEnd !== undefined) return this.readPositional(index);

    // Only the first positional argument can name a subcommand.
    const subcommands = this.positionals.length === 0 ? reader.command.commands : undefined;
    const last = reader.readFlags(index, subcommands);
    if (last !== POSITIONAL) return last;
    if (arg === "--") return this.readDoubleDash(index);
    const mayBeCommand = subcommands && (subcommands.size > 0 || this.asksForHelp);
    return mayBeCommand ? this.readCommandName(index) : this.readPositional(index);
  }

  private readDoubleDash(index: number): number {
    // `help -- push` still asks for help on `push`.
    if (this.asksForHelp) return index;
    this.flagsEnd = index;
    // The option `rest` declares the arguments after `--` separately. `resolve/` takes them
    // straight from argv, so scanning can stop.
    return this.reader.command.rest ? this.argv.length : index;
  }

  private readPositional(index: number): number {
    this.positionals.push(this.argv[index]);
    this.positionalIndexes.push(index);
    if (this.reader.command.options.flagsFirst) this.flagsEnd ??= index;
    return index;
  }

  /** Reads an argument that, given its position, could be the name of a subcommand. */
  private readCommandName(index: number): number {
    const { command } = this.reader;
    const name = this.argv[index];
    const child = command.commands.get(name ?? "");
    if (child) {
      this.addTypedCommand(child, index);
      this.enterCommand(child, index + 1, index + 1);
      return index;
    }
    if (command.args.max > 0 && !this.asksForHelp) return this.readPositional(index);
    if (!isHelpCommand(command, name)) return this.readUnknownCommand(index);
    this.asksForHelp = true;
    return index;
  }

  /** Records that the argument at `index` is a name of `command`. */
  private addTypedCommand(command: CommandNode, index: number): void {
    this.typedCommands.push({ command, name: this.argv[index] ?? "" });
    this.namedCommand = command;
  }

  /**
   * Makes `command` the current command. If it has a default command, this may go on to enter one
   * of its children early, which means before scanning has reached the child's name.
   *
   * @param flagsStart The index at which scanning continues.
   * @param argsStart The index at which the command's own arguments start. In `--port 1 build x`,
   *   where `build` is entered early, `flagsStart` is 0 and `argsStart` is 3.
   * @param parentNames For a command that is entered early, the flag names that still mean a
   *   parent's flag when they are typed before the command's name.
   */
  private enterCommand(
    command: CommandNode,
    flagsStart: number,
    argsStart: number,
    parentNames: readonly [string, FlagName][] = [],
  ): void {
    const { reader } = this;
    reader.command = command;
    reader.nameTable = nameTableWith(command, parentNames);
    // After `help`, the arguments only select the command to describe.
    if (this.asksForHelp) return;
    if (command.options.verbatim) this.verbatimStart = argsStart;

    const entry = findEarlyCommandSwitch(command, reader.argv, flagsStart, this.alwaysEarly);
    if (!entry) return;
    const { child, isNamed, index } = entry;
    if (isNamed) {
      this.addTypedCommand(child, index);
      reader.argv = reader.argv.with(index, undefined);
      const names = [...namesSharedWithDefault(command), ...parentNames];
      this.enterCommand(child, flagsStart, index + 1, names);
    } else {
      this.enterCommand(child, flagsStart, index, parentNames);
    }
  }

  /**
   * Records an unknown command, and skips the rest of argv, because that command's flags are
   * unknown too. Only the help flag is still recognized in the skipped arguments.
   */
  private readUnknownCommand(index: number): number {
    const { reader, argv } = this;
    const { command, nameTable } = reader;
    reader.errors.add({ kind: "unknown-command", command, nameTable, index });
    this.hasUnknownCommand = true;
    for (let later = index; later < argv.length && argv[later] !== "--"; later++) {
      const flag = nameTable.get(argv[later] ?? "")?.flag;
      if (flag?.index === HELP_FLAG_INDEX) reader.addOccurrence(flag, "bare", later);
    }
    return argv.length;
  }
}

/**
 * Returns the flag names to recognize in `command`. If the command was entered early, `parentNames`
 * lists the names that keep the parent's meaning until the command's name is reached. For example,
 * `-m` in `-m x --port 1 build` stays the parent's `--mode`, even if `build` uses `-m` for
 * `--minify`. The exception is a `build` that declares its own `--mode`. The names of the parent's
 * `--mode` then get no special treatment.
 */
function nameTableWith(
  command: CommandNode,
  parentNames: readonly [string, FlagName][],
): NameTable {
  const { nameTable, byKey } = flagTableOf(command);
  if (parentNames.length === 0) return nameTable;
  const inherited = parentNames.filter(([, { flag }]) => byKey.get(flag.key) === flag);
  return new Map([...nameTable, ...inherited]);
}

/**
 * Finds the values that were typed for a parent's flag, but that `command` cannot use because it
 * redeclares the flag with another type. Returns the last occurrence of each such flag, to be
 * reported as an error.
 *
 * There is no error if argv also has the redeclared flag. In `--name x add --name 1`, the value 1
 * simply replaces "x".
 */
function shadowedOccurrences(
  command: CommandNode,
  occurrences: readonly ArgvOccurrence[],
): ArgvOccurrence[] {
  const { shadowed, byKey } = flagTableOf(command);
  const found: ArgvOccurrence[] = [];
  for (const { key, index } of shadowed) {
    const last = occurrences.findLast(({ flag }) => flag.index === index);
    const isOverridden = occurrences.some(({ flag }) => flag.index === byKey.get(key)?.index);
    if (last && !isOverridden) found.push(last);
  }
  return found;
}

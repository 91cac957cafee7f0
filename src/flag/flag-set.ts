// The parser of `argform/flag`, which reimplements `flag`, the Go language's standard package for
// command-line flags. Method names and error messages follow Go's, to make programs easy to
// migrate. The methods that define flags, such as `int` and `bool`, are inherited from `FlagTable`.

import { shareClass, sharedValue } from "../copies/share";
import { processArguments } from "../runtime/host/environment";
import { exit, write, type Output } from "../runtime/host/output";
import { readThrown } from "../runtime/value-issue";
import { quote } from "../strconv";
import { describeFlag } from "./defaults";
import { FlagTable } from "./flag-table";
import { isBoolFlag, type Flag } from "./value";

/**
 * Chooses whether `FlagSet.parse` exits or throws after it has printed an error or the help.
 *
 * - `"exit"` ends the process, with status 2 for an error and 0 for help.
 * - `"continue"` and `"panic"` both throw. Both names exist to match Go's `flag` package.
 */
export type ErrorHandling = "continue" | "exit" | "panic";

/**
 * The error that `FlagSet.parse` throws after it has printed the usage text for `-h` or `-help`.
 * Compare with `error === errHelp`. If you define your own flag named `h` or `help`, that name is
 * parsed like any other flag.
 */
export const errHelp: Error = sharedValue("errHelp", () => new Error("flag: help requested"));

/**
 * A set of flags, parsed by the rules of Go's `flag` package. Define the flags, call `parse`, and
 * then read `.value` from the object that each definition returned.
 *
 * A flag may have one dash or two: `-port 80`, `--port 80` and `-port=80` are the same. A boolean
 * flag takes a value only after `=`. Flags end at the first positional argument.
 *
 * @example
 * ```ts
 * import { FlagSet } from "argform/flag";
 *
 * const flags = new FlagSet("serve", "exit");
 * const port = flags.int("port", 80, "the port to listen on");
 * const verbose = flags.bool("v", false, "log every request");
 *
 * flags.parse(["-port", "8080", "-v", "site"]);
 * console.log(port.value, verbose.value, flags.args()); // 8080 true [ 'site' ]
 * ```
 */
export class FlagSet extends FlagTable {
  static {
    shareClass(this, "FlagSet");
  }

  /**
   * Prints the usage text. `parse` calls it after an error and for `-h`. Assign your own function
   * to change the text.
   */
  usage = (): void => {
    this.#output.write(this.name ? `Usage of ${this.name}:\n` : "Usage:\n");
    this.printDefaults();
  };

  // The flags that `parse` or `set` has given a value.
  readonly #setFlags = new Set<Flag>();
  #output: Output = {
    write: (text) => {
      write("stderr", text);
    },
  };
  #args: string[] = [];
  #parsed = false;

  /** Creates a set with no flags. `name` is the program or subcommand that the usage text names. */
  constructor(
    name = "",
    /** Whether `parse` exits or throws for an invalid command line. By default it throws. */
    public errorHandling: ErrorHandling = "continue",
  ) {
    super(name);
    this.init(name, errorHandling);
  }

  /** Changes the name and the error handling. Flags that are already defined are kept. */
  init(name: string, errorHandling: ErrorHandling): void {
    if (!["continue", "exit", "panic"].includes(errorHandling)) {
      throw new TypeError('the error handling is "continue", "exit" or "panic"');
    }
    this.name = name;
    this.errorHandling = errorHandling;
  }

  /**
   * Parses the flags at the start of `argv` and stores their values. Parsing stops at the first
   * positional argument, or after `--`, and `args()` returns the rest.
   *
   * For an invalid command line, `parse` prints the error and the usage text. It then throws or
   * exits, as `errorHandling` says.
   *
   * @param argv The arguments without the program's name. The default is the process's arguments.
   */
  parse(argv: readonly string[] = processArguments()): void {
    this.#parsed = true;
    const remaining = argv.toReversed();
    let error: Error | undefined;
    while (!error && /^-./s.test(remaining.at(-1) ?? "")) {
      const argument = remaining.pop() ?? "";
      if (argument === "--") break;
      error = this.#readFlag(argument, remaining);
    }
    this.#args = remaining.reverse();
    if (!error) return;

    if (error !== errHelp) this.#output.write(`${error.message}\n`);
    this.usage();
    if (this.errorHandling === "exit") exit(error === errHelp ? 0 : 2);
    throw error;
  }

  /** Whether `parse` has been called, even if it failed. */
  parsed(): boolean {
    return this.#parsed;
  }

  /** The positional arguments, which are those that `parse` left after the flags. */
  args(): string[] {
    return [...this.#args];
  }

  /** The positional argument at `index`, counted from 0, or `""` if there is none. */
  arg(index: number): string {
    return this.#args[index] ?? "";
  }

  /** The number of positional arguments. */
  nArg(): number {
    return this.#args.length;
  }

  /** The number of different flags that `parse` or `set` has given a value. */
  nFlag(): number {
    return this.#setFlags.size;
  }

  /**
   * Sets a flag from text, as `-name=text` would. Throws if there is no such flag or if the text is
   * invalid, and prints nothing.
   */
  set(name: string, text: string): void {
    const flag = this.lookup(name);
    if (!flag) throw new Error(`no such flag -${escapeForTerminal(name)}`);
    flag.value.set(text);
    this.#setFlags.add(flag);
  }

  /** Calls `visitor` for each flag that `parse` or `set` has given a value, sorted by name. */
  visit(visitor: (flag: Flag) => void): void {
    this.visitAll((flag) => {
      if (this.#setFlags.has(flag)) visitor(flag);
    });
  }

  /** Prints every flag's name, description and default to `output()`, sorted by name. */
  printDefaults(): void {
    this.visitAll((flag) => this.#output.write(describeFlag(flag)));
  }

  /** The destination of errors and the usage text. The default is standard error. */
  output(): Output {
    return this.#output;
  }

  /** Sends errors and the usage text to `output`, which is any object with a `write` method. */
  setOutput(output: Output): void {
    this.#output = output;
  }

  /**
   * Parses one flag, and returns an error if it is invalid. `remaining` holds the unread arguments
   * in reverse order. For `-port 80`, the value `80` is popped from it.
   */
  #readFlag(argument: string, remaining: string[]): Error | undefined {
    const [, name, inlineValue] = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
    if (name === undefined) {
      // As in Go, a malformed flag such as `---x` is not consumed, so `args()` still returns it.
      remaining.push(argument);
      return new Error(`bad flag syntax: ${escapeForTerminal(argument)}`);
    }
    const flag = this.lookup(name);
    if (!flag && (name === "h" || name === "help")) return errHelp;
    if (!flag) return new Error(`flag provided but not defined: -${escapeForTerminal(name)}`);

    const isBool = isBoolFlag(flag.value);
    const text = inlineValue ?? (isBool ? "true" : remaining.pop());
    if (text === undefined) return new Error(`flag needs an argument: -${name}`);
    try {
      this.set(name, text);
      return undefined;
    } catch (cause) {
      let subject: string;
      if (!isBool) subject = `value ${quote(text)} for flag -${name}`;
      else if (inlineValue === undefined) subject = `boolean flag ${name}`;
      else subject = `boolean value ${quote(text)} for -${name}`;
      return new Error(`invalid ${subject}: ${readThrown(cause).reason}`, { cause });
    }
  }
}

/**
 * Escapes control characters in text from the user, so that a terminal does not act on them. For
 * example, the character ESC becomes the four characters `\x1b`.
 */
function escapeForTerminal(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => quote(character).slice(1, -1));
}

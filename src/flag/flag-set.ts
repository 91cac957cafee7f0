import { shareClass, sharedValue } from "../copies/share";
import { processArguments } from "../runtime/host/environment";
import { exit, write, type Output } from "../runtime/host/output";
import { readThrown } from "../runtime/value-issue";
import { quote } from "../strconv";
import { describeFlag } from "./defaults";
import { FlagTable } from "./flag-table";
import { isBoolFlag, type Flag } from "./value";

/** After printing a fault, `parse` exits with 2 (0 for help) under `exit`, and otherwise throws. */
export type ErrorHandling = "continue" | "exit" | "panic";

/** What `parse` throws for `-h` or `-help`, when no such flag is defined. */
export const errHelp: Error = sharedValue("errHelp", () => new Error("flag: help requested"));

/** A set of flags, read by the rules of Go's `flag` package. */
export class FlagSet extends FlagTable {
  static {
    shareClass(this, "FlagSet");
  }

  /** Prints the usage text after a fault and for `-h`. Replace it to change the text. */
  usage = (): void => {
    this.#output.write(this.name ? `Usage of ${this.name}:\n` : "Usage:\n");
    this.printDefaults();
  };

  readonly #given = new Set<Flag>();
  #output: Output = {
    write: (text) => {
      write("stderr", text);
    },
  };
  #args: string[] = [];
  #parsed = false;

  constructor(
    name = "",
    public errorHandling: ErrorHandling = "continue",
  ) {
    super(name);
    this.init(name, errorHandling);
  }

  /** Sets the name and the error handling anew. The flags stay. */
  init(name: string, errorHandling: ErrorHandling): void {
    if (!["continue", "exit", "panic"].includes(errorHandling)) {
      throw new TypeError('the error handling is "continue", "exit" or "panic"');
    }
    this.name = name;
    this.errorHandling = errorHandling;
  }

  /** Reads flags up to the first other word or `--`. `argv` defaults to the process's arguments. */
  parse(argv: readonly string[] = processArguments()): void {
    this.#parsed = true;
    const rest = argv.toReversed();
    let fault: Error | undefined;
    while (!fault && /^-./s.test(rest.at(-1) ?? "")) {
      const word = rest.pop() ?? "";
      if (word === "--") break;
      fault = this.#readFlag(word, rest);
    }
    this.#args = rest.reverse();
    if (!fault) return;

    if (fault !== errHelp) this.#output.write(`${fault.message}\n`);
    this.usage();
    if (this.errorHandling === "exit") exit(fault === errHelp ? 0 : 2);
    throw fault;
  }

  parsed(): boolean {
    return this.#parsed;
  }

  /** The words after the flags. */
  args(): string[] {
    return [...this.#args];
  }

  /** The empty string if there is no such word. */
  arg(index: number): string {
    return this.#args[index] ?? "";
  }

  nArg(): number {
    return this.#args.length;
  }

  /** How many flags have been set. */
  nFlag(): number {
    return this.#given.size;
  }

  /** Sets a flag as the command line would. Throws what its Value throws. */
  set(name: string, text: string): void {
    const flag = this.lookup(name);
    if (!flag) throw new Error(`no such flag -${printable(name)}`);
    flag.value.set(text);
    this.#given.add(flag);
  }

  /** Visits the flags that have been set, in the order of their names. */
  visit(visitor: (flag: Flag) => void): void {
    this.visitAll((flag) => {
      if (this.#given.has(flag)) visitor(flag);
    });
  }

  printDefaults(): void {
    this.visitAll((flag) => this.#output.write(describeFlag(flag)));
  }

  /** Where faults and usage go. The default is stderr. */
  output(): Output {
    return this.#output;
  }

  setOutput(output: Output): void {
    this.#output = output;
  }

  /** `rest` holds the remaining words, the next one last. Returns the fault, if any. */
  #readFlag(word: string, rest: string[]): Error | undefined {
    const [, name, attached] = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (name === undefined) {
      rest.push(word);
      return new Error(`bad flag syntax: ${printable(word)}`);
    }
    const flag = this.lookup(name);
    if (!flag && (name === "h" || name === "help")) return errHelp;
    if (!flag) return new Error(`flag provided but not defined: -${printable(name)}`);

    const isBool = isBoolFlag(flag.value);
    const text = attached ?? (isBool ? "true" : rest.pop());
    if (text === undefined) return new Error(`flag needs an argument: -${name}`);
    try {
      this.set(name, text);
      return undefined;
    } catch (cause) {
      const boolSubject =
        attached === undefined ? `flag ${name}` : `value ${quote(text)} for -${name}`;
      const subject = isBool ? `boolean ${boolSubject}` : `value ${quote(text)} for flag -${name}`;
      return new Error(`invalid ${subject}: ${readThrown(cause).reason}`, { cause });
    }
  }
}

/** Go prints these words raw. A control character in one would act on the terminal. */
function printable(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => quote(character).slice(1, -1));
}

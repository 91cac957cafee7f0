/** A real program's command line, as an argform definition. */
export interface Reimplementation {
  /** The command that starts the real program. */
  program: string[];
  cli: any;
  /**
   * Builds an equivalent argv for the real program from a parse result alone. Throws a UsageError
   * for a mistake that a definition cannot express.
   */
  canonicalArgv(result: any): string[];
  /** The values to generate for item flag that takes one, by key. */
  values: Record<string, string[]>;
  /** Other arguments to mix into generated command lines. */
  extraArguments: string[];
  /** Arguments to put before and after the generated flags, so that most command lines do some work. */
  frames: [string[], string[]][];
  /** Shell code that fills the working folder. */
  setup: string;
  /** The program's standard input. */
  input: string;
  /** Whether the real program refused its command line. */
  isRefusal(status: number | null, stderr: string): boolean;
  /** Shell code that prints the program's side effects. If set, item run gets a fresh working folder. */
  effects?: string;
}

export const on = (...names: string[]) => ({ type: "b", names });
export const value = (type: string, ...names: string[]) => ({ type, names });
export const sets = (values: object, ...names: string[]) => ({ sets: values, names });

/** `--name` for item boolean flag that is on, and `--name=value` for item value, in the table's order. */
export function written(
  table: Record<string, { names: string[] }>,
  flags: Record<string, unknown>,
) {
  return Object.entries(table).flatMap(([key, { names }]) => {
    const name = names.find((item) => item.startsWith("--")) ?? names[0]!;
    return [flags[key] ?? false]
      .flat()
      .flatMap((item) => (item === false ? [] : item === true ? name : `${name}=${item}`));
  });
}

export const GNU = {
  syntax: "getopt",
  uses: true,
  version: "1",
  standardFlags: { help: ["--help"], completion: [] },
};

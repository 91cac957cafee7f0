/** A real program's command line, as an argform definition. */
export interface Port {
  /** The words that start the real program. */
  program: string[];
  cli: any;
  /** One plain line from the result alone. It throws a UsageError for what no definition can refuse. */
  plainLine(line: any): string[];
  /** For generated lines: the words that a flag's key takes, and some that stand alone. */
  values: Record<string, string[]>;
  strays: string[];
  /** What a line starts and ends with, so that most lines do some work. */
  frames: [string[], string[]][];
  /** Shell code that makes the working folder, and standard input. */
  setup: string;
  input: string;
  /** Whether the real program refused its command line. */
  isRefusal(status: number | null, stderr: string): boolean;
  /** Shell code that prints what else the program has done. The folder is then made anew for each run. */
  effects?: string;
}

export const on = (...names: string[]) => ({ type: "b", names });
export const value = (type: string, ...names: string[]) => ({ type, names });
export const sets = (values: object, ...names: string[]) => ({ sets: values, names });

/** `--name` for each switch that is on, and `--name=value` for each value, in the table's order. */
export function written(
  table: Record<string, { names: string[] }>,
  flags: Record<string, unknown>,
) {
  return Object.entries(table).flatMap(([key, { names }]) => {
    const name = names.find((each) => each.startsWith("--")) ?? names[0]!;
    return [flags[key] ?? false]
      .flat()
      .flatMap((each) => (each === false ? [] : each === true ? name : `${name}=${each}`));
  });
}

export const GNU = {
  syntax: "getopt",
  uses: true,
  version: "1",
  standardFlags: { help: ["--help"], completion: [] },
};

// Everything that a user can observe of a generated program, as data that can be compared.
import { join } from "node:path";
import type { Case } from "../support/programs";

/** Returns what `work` returns, or else the name and message of the error that it throws. */
export function attempt(work: () => unknown): any {
  try {
    return work();
  } catch (error: any) {
    return { thrown: `${error.name}: ${error.message}` };
  }
}

/** Copies data, with `rewrite` applied to each string in it. An error becomes its name and message. */
export function mapStrings(data: any, rewrite: (text: string) => string): any {
  if (typeof data === "string") return rewrite(data);
  if (data instanceof Error) return rewrite(String(data));
  if (Array.isArray(data)) return data.map((item) => mapStrings(item, rewrite));
  if (typeof data !== "object" || data === null || data instanceof Date) return data;
  const entries = Object.entries(data).map(([key, value]) => [key, mapStrings(value, rewrite)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(data));
}

/** The paths of a definition's commands, such as `""` and `"dev build"`. */
function commandPaths(definition: any, path = ""): string[] {
  const children = Object.entries(definition.commands ?? {});
  return [
    path,
    ...children.flatMap(([name, child]) => commandPaths(child, `${path} ${name}`.trim())),
  ];
}

/** Loads the build in `folder`. Its `compile` and `observe` use only the released API. */
export function loadBuild(folder: string) {
  const load = (entry: string) => module.require(join(folder, `dist/${entry}.cjs`));
  const [{ command }, { extras }] = [load("index"), load("extras")];
  const compile = (definition: object) => command({ ...definition, types: extras });

  async function observe({ definition, argv, sources }: Case): Promise<Observation> {
    const cli = attempt(() => compile(definition));
    if (cli.thrown) return { definitionError: cli.thrown.split(":")[0] };

    const paths = commandPaths(definition);
    const run = { stdout: "", stderr: "", status: 0 };
    run.status = await cli.run(Object.fromEntries(paths.map((path) => [path, () => 7])), argv, {
      ...sources,
      stdout: { write: (text: string) => (run.stdout += text) },
      stderr: { write: (text: string) => (run.stderr += text) },
    });
    return {
      parsed: mapStrings(cli.safeParse(argv, sources), (text) => text),
      origins: attempt(() => cli.origins(argv, sources)),
      run,
      help: paths.map((path) => cli.help(path)),
      description: cli.describe(),
    };
  }

  return { compile, observe };
}

export type Build = ReturnType<typeof loadBuild>;

/** For an invalid definition, only `definitionError` is set. */
export interface Observation {
  /** The class of the error. Which of several mistakes its message names is not promised. */
  definitionError?: string;
  /** What `safeParse` returned. */
  parsed?: { ok: boolean; value?: any; issues?: any[] };
  /** The origins, or `{ thrown }` with the whole message of the ArgumentError. */
  origins?: any;
  /** What `run` printed and returned, with handlers that return 7. */
  run?: { stdout: string; stderr: string; status: number };
  /** The help of each command. */
  help?: string[];
  description?: any;
}

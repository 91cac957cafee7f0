// Types that the methods of `Command` derive from the union of a program's results.

/**
 * The paths of the commands above those in `Path`: `"remote add"` gives `"" | "remote"`.
 * `Walked` is the part of the path that the recursion has passed.
 */
export type ParentsOf<Path extends string, Walked extends string = ""> = Path extends ""
  ? never
  : Path extends `${infer First} ${infer Rest}`
    ? Walked | ParentsOf<Rest, Walked extends "" ? First : `${Walked} ${First}`>
    : Walked;

/** A number that a handler returns or resolves to is the exit status. */
type Handler<Result> = (result: Result) => unknown;

/**
 * The first argument of `cli.run`: a handler for each command, by its path, such as `"remote add"`.
 * The root's path is `""`. The handler is optional for a command that has subcommands.
 */
export type Handlers<Result extends { command: string }, Parents = ParentsOf<Result["command"]>> = {
  readonly [Member in Result as Exclude<Member["command"], Parents>]: Handler<Member>;
} & {
  readonly [Member in Result as Extract<Member["command"], Parents>]?: Handler<Member>;
};

type Origin = "argv" | "env" | "config" | "default";

/** The keys of the flags of all the commands in the union `Result`. */
export type AllFlagKeys<Result> = Result extends { flags: infer Flags } ? keyof Flags : never;

/**
 * What `cli.origins` returns: the source of each flag's value, by key. A key that only some
 * commands have can be read without narrowing, and may be `undefined`.
 */
export type OriginsOf<Result, Keys extends PropertyKey = AllFlagKeys<Result>> = Result extends {
  flags: infer Flags;
}
  ? Record<keyof Flags, Origin> & Partial<Record<Keys, Origin>>
  : object;

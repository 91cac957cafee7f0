// The types for two methods of the object that `command()` returns, called `cli` here. `cli.run`
// parses the command line and calls a handler. `cli.origins` says where flag values came from.
//
// `Result` is what `cli.parse` returns: a union with one member for each command, such as
// `{ command: "remote add"; flags: …; args: … }`. The `command` property is the command's path,
// which is `""` for the root command.

/**
 * The paths of a command's ancestors: `"remote add"` gives `"" | "remote"`. `Walked` accumulates
 * the names that the recursion has already removed from the start of `Path`.
 */
export type ParentsOf<Path extends string, Walked extends string = ""> = Path extends ""
  ? never
  : Path extends `${infer First} ${infer Rest}`
    ? Walked | ParentsOf<Rest, Walked extends "" ? First : `${Walked} ${First}`>
    : Walked;

/** Runs one command. If it returns a number, or a promise of one, that is the exit status. */
type Handler<Result> = (result: Result) => unknown;

/**
 * The first argument of `cli.run`: a handler for each command, by its path, such as `"remote add"`.
 * The root's path is `""`. `Parents` is the union of the paths of the commands that have
 * subcommands. The handler is optional for those commands.
 */
export type Handlers<Result extends { command: string }, Parents = ParentsOf<Result["command"]>> = {
  readonly [Member in Result as Exclude<Member["command"], Parents>]: Handler<Member>;
} & {
  readonly [Member in Result as Extract<Member["command"], Parents>]?: Handler<Member>;
};

type Origin = "argv" | "env" | "config" | "default";

/** The property names in `flags`, such as `"dryRun"`, of every command in the union `Result`. */
export type AllFlagKeys<Result> = Result extends { flags: infer Flags } ? keyof Flags : never;

/**
 * The result of `cli.origins`: where each flag's value came from, as in `{ port: "env" }`. A flag
 * that only some commands have is optional, so it can be read without checking which command ran.
 */
export type OriginsOf<Result, Keys extends PropertyKey = AllFlagKeys<Result>> = Result extends {
  flags: infer Flags;
}
  ? Record<keyof Flags, Origin> & Partial<Record<Keys, Origin>>
  : object;

/** The paths of the commands that have a child among `Path`. */
export type ParentsOf<Path extends string, Above extends string = ""> = Path extends ""
  ? never
  : Path extends `${infer First} ${infer Rest}`
    ? Above | ParentsOf<Rest, Above extends "" ? First : `${Above} ${First}`>
    : Above;

/** A number that it returns, or promises, is the exit status. */
type Handler<Line> = (line: Line) => unknown;

/** A handler for each command. One with children may go without. */
export type Handlers<Result extends { command: string }, Parents = ParentsOf<Result["command"]>> = {
  readonly [Line in Result as Exclude<Line["command"], Parents>]: Handler<Line>;
} & {
  readonly [Line in Result as Extract<Line["command"], Parents>]?: Handler<Line>;
};

type Origin = "argv" | "env" | "config" | "default";

type KeysOf<Result> = Result extends { flags: infer Flags } ? keyof Flags : never;

/** A key that only some commands have is absent for a line of another. */
export type OriginsOf<Result, Keys extends PropertyKey = KeysOf<Result>> = Result extends {
  flags: infer Flags;
}
  ? Record<keyof Flags, Origin> & Partial<Record<Keys, Origin>>
  : object;

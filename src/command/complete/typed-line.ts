// Tab completion gets the command line as one raw string, such as `ship push --name="a b`, and has
// to split it as the shell would. Each shell's file in shells/ cuts the string into pieces by that
// shell's rules for quotes. This file joins the pieces into arguments.

/**
 * The command line up to the cursor, split into arguments. Quotes are removed, and nothing is
 * expanded.
 */
export interface TypedLine {
  /** The complete arguments after the program's name, without redirections. */
  readonly args: readonly string[];
  /** The argument that is being completed. It is empty if the cursor follows a space. */
  readonly current: string;
  /**
   * The quote character that `current` opens and does not close, or the empty string. Completions
   * for bash have to be escaped differently inside each kind of quote.
   */
  readonly openQuote: string;
  /** Whether `current` names the file of a redirection, as in `ship > out`. */
  readonly isRedirected: boolean;
}

/** A piece of a command line. Adjacent pieces of text form one argument, as in `--name="a b"`. */
export type TypedLinePiece =
  | { readonly kind: "space" | "redirection" }
  | { readonly kind: "text"; readonly text: string; readonly openQuote?: string };

/**
 * Joins pieces into arguments. The program's name gets no special treatment: if the pieces start
 * with it, the caller has to remove it from the returned `args`.
 */
export function joinPieces(pieces: readonly TypedLinePiece[]): TypedLine {
  const args: string[] = [];
  let current: string | undefined;
  let openQuote = "";
  let isRedirected = false;
  for (const piece of pieces) {
    if (piece.kind === "text") {
      current = (current ?? "") + piece.text;
      openQuote = piece.openQuote ?? "";
      continue;
    }
    if (current !== undefined) {
      if (!isRedirected) args.push(current);
      isRedirected = false;
    }
    if (piece.kind === "redirection") isRedirected = true;
    current = undefined;
  }
  return { args, current: current ?? "", openQuote, isRedirected };
}

/**
 * Combines the regular expressions for each kind of piece into one global expression, for
 * `matchAll`. Where several match at the same position, the earliest in the list wins.
 */
export function piecePattern(...alternatives: RegExp[]): RegExp {
  return new RegExp(alternatives.map(({ source }) => source).join("|"), "g");
}

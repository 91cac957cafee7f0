import type { Flag } from "../compile/flag";
import type { CommandNode } from "../compile/command-node";
import type { Preset } from "../compile/presets";
import type { NameTable } from "../compile/name-table";

/** Where a flag's value came from. */
export interface Origin {
  readonly source: "argv" | "env" | "config" | "default";
  /** In argv, the place of the word. */
  readonly index?: number;
  /** In argv, the shorthand that was typed. */
  readonly shorthand?: Flag;
  /** In a config object, the key that holds it. */
  readonly key?: string;
  /** In a config file, `file:line:column`. */
  readonly location?: string;
  /** Whether it is the answer to a question, which ranks as the highest config. */
  readonly isAnswer?: boolean;
  /** Whether the text may hold a secret, although its flag is none. */
  readonly isSecret?: boolean;
}

/** One flag at one place of any source, with the words that it took. */
export interface Occurrence extends Origin {
  readonly flag: Flag;
  /** `elements` are words that need no splitting. A `broken` use has a fault already. */
  readonly form: "bare" | "negated" | "arguments" | "elements" | "invalid" | Preset;
  readonly args: readonly unknown[];
  /** In argv, the place of the first of `words`, and in a config file that of each. */
  readonly firstArgIndex?: number;
  readonly locations?: readonly string[];
  /** Changes the text of each element, as a config file does for a relative path. */
  readonly adapt?: (text: string) => string;
}

export interface ArgvOccurrence extends Occurrence {
  readonly index: number;
  readonly firstArgIndex: number;
}

/** What a scan had before it at a word. */
export interface ScanContext {
  readonly command: CommandNode;
  readonly nameTable: NameTable;
}

/** `meant` is the spelling that the faulty word is probably a slip for. */
export type ScanError = ScanContext & { readonly index: number } & (
    | { readonly kind: "unknown-command" }
    | {
        readonly kind: "unknown-flag";
        readonly suggestion: string | undefined;
        readonly candidates: readonly string[];
      }
    | { readonly kind: "unexpected-value"; readonly flag: Flag }
    | {
        readonly kind: "missing-value";
        readonly flag: Flag;
        readonly suggestion: string | undefined;
        /** Whether the very next word may have been meant as the value. */
        readonly isNextValue: boolean;
      }
  );

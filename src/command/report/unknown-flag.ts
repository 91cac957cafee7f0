import type { ArgumentIssue } from "../../runtime/issue";
import { quoteText } from "../../text/visible-text";
import type { CommandNode } from "../compile/command-node";
import { ownFlagNamed } from "../compile/scope";
import { childrenOf } from "../compile/tree";
import { restoreDashes } from "../scan/typographic-dash";
import { nameIn } from "../scan/classify-argument";
import type { ScanErrorOf } from "./scan-issues";
import type { MaskedArgv } from "./masked-argv";

export function unknownFlag(error: ScanErrorOf<"unknown-flag">, masked: MaskedArgv): ArgumentIssue {
  const word = masked.argv[error.index] ?? "";
  return { ...(dashIssue(word) ?? unknownIssue(error, nameIn(word))), index: error.index };
}

function dashIssue(word: string): ArgumentIssue | undefined {
  const meant = restoreDashes(word);
  if (meant === undefined) return undefined;
  const advice = `type ${quoteText(meant)}, or put it after "--" if it is a value`;
  return {
    code: "typographic-dash",
    message: `${quoteText(word)} starts with a typographic dash; ${advice}`,
  };
}

function unknownIssue(
  { command, nameTable, suggestion, candidates }: ScanErrorOf<"unknown-flag">,
  typed: string,
): ArgumentIssue {
  if (candidates.length > 0) {
    const names = candidates.filter((name) => !nameTable.get(name)?.flag.options.hidden);
    return {
      code: "unknown-flag",
      message: `the flag ${quoteText(typed)} is ambiguous; it starts ${names.join(", ") || "several names"}`,
    };
  }
  const letters =
    !/^-[^-]/.test(typed) || nameTable.has(`-${typed}`) ? [] : Array.from(typed.slice(1));
  const stop = letters
    .map((letter) => `-${letter}`)
    .find((short) => nameTable.get(short)?.flag.shape.minArguments !== 0);
  const name = stop === undefined || nameTable.has(stop) ? typed : stop;
  const owner = ownerOf(command, typed) ?? ownerOf(command, name);
  let advice = command.args.max > 0 && !command.rest ? '; if it is a value, put it after "--"' : "";
  if (owner) advice = `; it belongs to the command ${quoteText(owner.path)}, so put it after that`;
  else if (suggestion !== undefined) advice = `; did you mean ${quoteText(suggestion)}?`;
  const context = typed === name ? "" : ` in ${quoteText(typed)}`;
  return { code: "unknown-flag", message: `unknown flag ${quoteText(name)}${context}${advice}` };
}

function ownerOf(command: CommandNode, name: string): CommandNode | undefined {
  for (const child of childrenOf(command).filter(({ options }) => !options.hidden)) {
    const flag = ownFlagNamed(child, name) ?? ownFlagNamed(child, name.replace(/^--no-/, "--"));
    const owner = flag && !flag.options.hidden ? child : ownerOf(child, name);
    if (owner) return owner;
  }
  return undefined;
}

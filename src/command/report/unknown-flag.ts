import type { ArgumentIssue } from "../../runtime/issue";
import { show } from "../../text/visible-text";
import type { Level } from "../compile/command-node";
import { flagSpelt } from "../compile/scope";
import { childrenOf } from "../compile/tree";
import { retyped } from "../scan/typographic-dash";
import { nameIn } from "../scan/classify-argument";
import type { FaultOf } from "./scan-issues";
import type { ShownLine } from "./masked-argv";

export function unknownFlag(fault: FaultOf<"unknown-flag">, shown: ShownLine): ArgumentIssue {
  const word = shown.words[fault.index] ?? "";
  return { ...(dashIssue(word) ?? unknownIssue(fault, nameIn(word))), index: fault.index };
}

function dashIssue(word: string): ArgumentIssue | undefined {
  const meant = retyped(word);
  if (meant === undefined) return undefined;
  const advice = `type ${show(meant)}, or put it after "--" if it is a value`;
  return {
    code: "typographic-dash",
    message: `${show(word)} starts with a typographic dash; ${advice}`,
  };
}

function unknownIssue(
  { level, spellings, meant, candidates }: FaultOf<"unknown-flag">,
  typed: string,
): ArgumentIssue {
  if (candidates.length > 0) {
    const names = candidates.filter((name) => !spellings.get(name)?.flag.options.hidden);
    return {
      code: "unknown-flag",
      message: `the flag ${show(typed)} is ambiguous; it starts ${names.join(", ") || "several names"}`,
    };
  }
  const letters =
    !/^-[^-]/.test(typed) || spellings.has(`-${typed}`) ? [] : Array.from(typed.slice(1));
  const stop = letters
    .map((letter) => `-${letter}`)
    .find((short) => spellings.get(short)?.flag.shape.least !== 0);
  const name = stop === undefined || spellings.has(stop) ? typed : stop;
  const owner = ownerOf(level, typed) ?? ownerOf(level, name);
  let advice = level.args.max > 0 && !level.rest ? '; if it is a value, put it after "--"' : "";
  if (owner) advice = `; it belongs to the command ${show(owner.path)}, so put it after that`;
  else if (meant !== undefined) advice = `; did you mean ${show(meant)}?`;
  const context = typed === name ? "" : ` in ${show(typed)}`;
  return { code: "unknown-flag", message: `unknown flag ${show(name)}${context}${advice}` };
}

function ownerOf(level: Level, name: string): Level | undefined {
  for (const child of childrenOf(level).filter(({ options }) => !options.hidden)) {
    const flag = flagSpelt(child, name) ?? flagSpelt(child, name.replace(/^--no-/, "--"));
    const owner = flag && !flag.options.hidden ? child : ownerOf(child, name);
    if (owner) return owner;
  }
  return undefined;
}

import { compileProgram } from "../command/compile/program";
import { exitOutputFor } from "../command/run/exit-output";
import { parseWithoutCompletion } from "../command/run/parse";
import { ownValue } from "../runtime/elements";
import { ArgumentError } from "../runtime/errors";
import { processStream } from "../runtime/host/output";
import { terminalOf } from "../runtime/host/terminal";
import { MAX_ISSUES } from "../runtime/issue";
import { createPlan } from "../runtime/plan";
import { shellQuote } from "../text/shell-quote";
import type { Registry } from "../types/registry";
import { refuseBrokenEncoding } from "./encoding";
import { toJson } from "./json";
import { failure, success, type Caller, type Outcome } from "./outcome";
import { valuesAsJson } from "./print-values";
import { valuesAsShell } from "./shell";
import { markSignature, readSignature, variableOf } from "./signature";

/** Reads a script's whole command line. It prints code for `eval`, or with no `stop` JSON. */
export function runScript(
  signature: string,
  words: string[],
  types: Registry,
  caller: Caller,
): Outcome {
  const { name, stop } = caller;
  const { definition, errors } = readSignature(signature, types);
  if (errors.length > 0) {
    const lines = errors
      .slice(0, MAX_ISSUES)
      .map(({ message, span }) => `error: ${markSignature(signature, message, span)}`);
    return failure(2, lines.join("\n"), caller);
  }
  const program = compileProgram({ ...definition, name, types, standardFlags: { completion: [] } });
  const layout = (): { width: number } => ({ width: terminalOf(processStream("stderr")).width });
  // Not `parseCommandLine`, whose answer to a completion script would be evaluated as code.
  const outcome = parseWithoutCompletion(program, words, undefined, layout);
  if ("issues" in outcome) {
    const { stdout, stderr } = exitOutputFor(program, outcome, words);
    if (stderr) return failure(1, stderr.trimEnd(), caller);
    return success(
      stop ? `printf %s ${shellQuote(stdout)}\n${stop} 0\n` : `${toJson({ "--help": stdout })}\n`,
    );
  }

  const { result } = outcome;
  const { flags, args } = program.root;
  const given = [
    ...[...flags.values()].map(({ key, slot }) => ({
      slot,
      label: key,
      value: ownValue(result.flags, key),
    })),
    ...args.slots.map((slot) => ({
      slot,
      label: variableOf(slot.label ?? ""),
      value: ownValue(result.args, slot.label ?? ""),
    })),
  ];
  // Here any value may be absent, and an absent list is an empty one.
  const plan = createPlan(
    given.map(({ slot, label }) => ({ ...slot, label, optional: true, min: 0 })),
  );
  const values = Object.fromEntries(
    given.map(({ slot, label, value }) => [label, value ?? (slot.slice ? [] : value)]),
  );
  try {
    refuseBrokenEncoding(words);
    if (stop) return success(valuesAsShell(plan, values, stop));
    return success(given.length > 0 ? valuesAsJson(plan, values) : "{}\n");
  } catch (error) {
    if (error instanceof ArgumentError) return failure(1, error.message, caller);
    throw error;
  }
}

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
import { indexOfBrokenEncoding, refuseBrokenEncoding } from "./encoding";
import { toJson } from "./json";
import { failure, success, type Caller, type Outcome } from "./outcome";
import { valuesAsJson } from "./print-values";
import { valuesAsShell } from "./shell";
import { markSignature, readSignature, variableOf } from "./signature";

/**
 * Parses a shell script's command line by its signature. The output is code for `eval`, or JSON if
 * `caller.stop` is undefined.
 */
export function runScript(
  signature: string,
  argv: string[],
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
  // Invalid bytes in a comment only spoil the help, but in a default or a choice they change a value.
  const formats = [definition.args, ...Object.values(definition.flags).map(({ type }) => type)];
  if (formats.join().includes("\ufffd") && indexOfBrokenEncoding([signature, ...argv]) === 0)
    return failure(2, "error: the signature is not valid UTF-8; save it as UTF-8", caller);
  const program = compileProgram({ ...definition, name, types, standardFlags: { completion: [] } });
  const layout = (): { width: number } => ({ width: terminalOf(processStream("stderr")).width });
  // Completion must be off, because the script would evaluate the candidates as code.
  const outcome = parseWithoutCompletion(program, argv, undefined, layout);
  if ("issues" in outcome) {
    const { stdout, stderr } = exitOutputFor(program, outcome, argv);
    if (stderr) return failure(1, stderr.trimEnd(), caller);
    return success(
      stop ? `printf %s ${shellQuote(stdout)}\n${stop} 0\n` : `${toJson({ "--help": stdout })}\n`,
    );
  }

  const { result } = outcome;
  const { flags, args } = program.root;
  const variables = [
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
  // This plan only prints the values. Any of them may be absent, and an absent list prints as empty.
  const plan = createPlan(
    variables.map(({ slot, label }) => ({ ...slot, label, optional: true, min: 0 })),
  );
  const values = Object.fromEntries(
    variables.map(({ slot, label, value }) => [label, value ?? (slot.slice ? [] : value)]),
  );
  try {
    refuseBrokenEncoding(argv);
    if (stop) return success(valuesAsShell(plan, values, stop));
    return success(variables.length > 0 ? valuesAsJson(plan, values) : "{}\n");
  } catch (error) {
    if (error instanceof ArgumentError) return failure(1, error.message, caller);
    throw error;
  }
}

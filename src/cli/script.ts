// `argform --script` parses the command line of a shell script. The script describes its flags and
// arguments in a signature, such as `--port:ui16 host:s`. For the command line `--port 80 a`, the
// output assigns 80 to the shell variable `port`, and `a` to `host`.

import { compileProgram } from "../command/compile/program";
import { renderReply } from "../command/run/render-reply";
import { parseWithoutCompletion } from "../command/run/parse";
import { ownValue } from "../runtime/elements";
import { ArgumentError } from "../runtime/errors";
import { processStream } from "../runtime/host/output";
import { terminalOf } from "../runtime/host/terminal";
import { MAX_ISSUES } from "../runtime/issue";
import { createFormatPlan } from "../runtime/plan";
import { shellQuote } from "../text/shell-quote";
import type { Registry } from "../types/registry";
import { indexOfBrokenEncoding, refuseBrokenEncoding } from "./encoding";
import { toJson } from "./json";
import { failure, success, type Caller, type Outcome } from "./outcome";
import { valuesAsJson } from "./print-values";
import { valuesAsShell } from "./shell";
import { underlineInSignature, readSignature, variableOf } from "./signature";

/**
 * Parses a shell script's command line by its signature. The output is normally shell code for
 * `eval`. After help or an error, that code runs `caller.stop`, which is `exit` or `return`. If
 * `caller.stop` is undefined, the output is JSON.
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
      .map(({ message, span }) => `error: ${underlineInSignature(signature, message, span)}`);
    return failure(2, lines.join("\n"), caller);
  }
  // Node replaces bytes that are not valid UTF-8 with U+FFFD. Inside a type such as `s=café`, that
  // would silently change the default, so it is an error. In the signature's help texts it is
  // harmless. The signature is element 0 of the list that `indexOfBrokenEncoding` gets.
  const formats = [definition.args, ...Object.values(definition.flags).map(({ type }) => type)];
  if (formats.join().includes("\ufffd") && indexOfBrokenEncoding([signature, ...argv]) === 0)
    return failure(2, "error: the signature is not valid UTF-8; save it as UTF-8", caller);
  const program = compileProgram({ ...definition, name, types, standardFlags: { completion: [] } });
  const layout = (): { width: number } => ({ width: terminalOf(processStream("stderr")).width });
  // Tab completion must be off, because the script would pass the list of completions to `eval`.
  const outcome = parseWithoutCompletion(program, argv, undefined, layout);
  if ("issues" in outcome) {
    const { stdout, stderr } = renderReply(program, outcome, argv);
    // Text for stderr is an error. Text for stdout is the script's help, which `eval` must not run,
    // so it is wrapped in a `printf` command or in JSON.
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
  // The functions that print values take a plan, which is a list of slots: each has a value's name
  // (its label) and type. So a plan is built here with one slot for each variable. Every slot is
  // optional, because a flag may be absent. An absent list is printed as an empty list.
  const plan = createFormatPlan(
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

// Turns a schema from a validation library such as zod into an argument type. Standard Schema is an
// interface that such libraries share. A format is a string that declares arguments: `to:email`
// declares the argument `to`, of the type `email`. The option `format` is unrelated to that string.
// It is a function that turns a value back into text.

import { defineType, type Converter, type TypePlugin } from "./plugin";
import { defaultFormat } from "./format-value";

type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

const NOT_SYNCHRONOUS = "its schema is asynchronous, and only synchronous schemas are supported";

/** The part of the Standard Schema interface that argform uses. zod and valibot implement it. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/**
 * Creates a type from a synchronous Standard Schema, such as one from zod or valibot. The schema
 * receives the argument as a string, and its output is the parsed value.
 *
 * @param code The lower-case letters that name the type in a format, as in `to:email`.
 * @param options Overrides for the type, such as its `name` in messages. If the schema transforms
 *   its input, pass a `format` function, so that `stringify` can turn a value back into text.
 *
 * @example
 * ```ts
 * import { builtins, fromSchema, parse } from "argform";
 * import { z } from "zod";
 *
 * const types = builtins.with(fromSchema("email", z.email()));
 * console.log(parse("to:email", ["ada@example.com"], { types })); // { to: 'ada@example.com' }
 * ```
 */
export function fromSchema<const Code extends string, Output>(
  code: Code,
  schema: StandardSchema<Output>,
  options: Partial<
    Pick<Converter<NoInfer<Output>>, "name" | "format" | "range" | "choices" | "tsType">
  > = {},
): TypePlugin<Code, Output, readonly [], Record<never, never>> {
  if (!("~standard" in Object(schema))) {
    throw new TypeError(`type "${code}" needs a Standard Schema, such as one from zod or valibot`);
  }
  const parse = (text: string): Output => {
    const result = schema["~standard"].validate(text);
    if ("then" in result) {
      // Nothing awaits this promise. Catch its rejection, which would otherwise end the process.
      result.then(undefined, () => undefined);
      throw synchronousError(schema, text) ?? new TypeError(NOT_SYNCHRONOUS);
    }
    if (!result.issues) return result.value;
    throw new Error(result.issues.map(describeIssue).join("; "), {
      cause: result.issues,
    });
  };
  return defineType({ name: code, format: defaultFormat, ...options, code, parse });
}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = path.map((step) => String(typeof step === "object" ? step.key : step));
  return keys.length > 0 ? `${keys.join(".")}: ${message}` : message;
}

/**
 * Finds out why `validate` returned a promise. Returns the error that a synchronous zod schema
 * throws for `text`, or undefined if the schema seems to be asynchronous.
 *
 * When a step such as `transform` throws, zod's `validate` returns a promise, just as it does for
 * an asynchronous schema. Calling `safeParse` tells the two cases apart: it throws either the
 * step's own error, or an error that recommends `parseAsync`.
 */
function synchronousError(schema: StandardSchema, text: string): Error | undefined {
  try {
    const safeParse: unknown = Reflect.get(schema, "safeParse");
    if (typeof safeParse === "function") safeParse.call(schema, text);
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    if (!/\bparseAsync\b/.test(error.message)) return error;
  }
  return undefined;
}

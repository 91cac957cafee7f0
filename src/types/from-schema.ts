import { defineType, type Converter, type TypePlugin } from "./plugin";
import { usualText } from "./text-of";

type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The part of the Standard Schema interface that argform uses. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/**
 * A type that hands the argument's text to a synchronous Standard Schema.
 * A schema that transforms its input needs a `format` in `options` for the way back.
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
      // Nobody awaits the answer, so its rejection must not end the process.
      result.then(undefined, () => undefined);
      throw new TypeError("its schema is asynchronous, and only synchronous schemas are supported");
    }
    if (!result.issues) return result.value;
    throw new Error(result.issues.map(({ message }) => message).join("; "), {
      cause: result.issues,
    });
  };
  return defineType({ name: code, format: usualText, ...options, code, parse });
}

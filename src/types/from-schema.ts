import { defineType, type Converter, type TypePlugin } from "./plugin";
import { defaultFormat } from "./text-of";

type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

const NOT_SYNCHRONOUS = "its schema is asynchronous, and only synchronous schemas are supported";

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
      throw thrownBy(schema, text) ?? new TypeError(NOT_SYNCHRONOUS);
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

/** zod also answers with a promise when a synchronous step throws. Its `safeParse` throws that. */
function thrownBy(schema: StandardSchema, text: string): Error | undefined {
  try {
    const safeParse: unknown = Reflect.get(schema, "safeParse");
    if (typeof safeParse === "function") safeParse.call(schema, text);
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    if (!/\bparseAsync\b/.test(error.message)) return error;
  }
  return undefined;
}

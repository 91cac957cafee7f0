// Converts the default export of a JavaScript config file into a tree of `ConfigNode`s, like the
// one that a JSON file is parsed into. A node from JSON has an `offset` into the file's text. An
// exported value has no such position, so its `offset` is a serial number. Messages then locate the
// value by the keys that lead to it, such as `server.port`, and not by a line number.

import { escapeInvisible, shorten } from "../text/visible-text";
import {
  checkDepth,
  checkValueCount,
  InvalidFileError,
  type ConfigNode,
  type TableNode,
} from "./document";
import { summarizeError } from "./import-module";

/** Converts one module's default export, and remembers the keys that lead to each value. */
export interface ModuleConverter {
  /**
   * Converts the default export, which must be a plain object or `null`. Returns undefined for
   * `null`. Throws an InvalidFileError for any other value.
   */
  readonly convert: (exported: { readonly config: unknown }) => TableNode | undefined;
  /** Formats a node's offset as the keys that lead to the node: ` (server.ports[0])`. */
  readonly formatPosition: (offset: number) => string;
}

/**
 * Creates the `ModuleConverter` for one module. Strings, numbers, booleans, null, arrays and plain
 * objects become the nodes that the same values would be in JSON. Any other value, such as a Date,
 * is kept as it is, for the flag's type to accept or refuse.
 */
export function createModuleConverter(): ModuleConverter {
  /** The keys that lead to each node, such as `server.port`. The index is the node's offset. */
  const keyPaths: string[] = [];
  /** The arrays and objects that contain the value being converted. */
  const ancestors = new Set<unknown>();

  /**
   * Converts the value that `read` returns. Reading a property can run a getter that throws, so the
   * read happens in here, where the error is caught and given a location.
   */
  const toNode = (read: () => unknown, keyPath: string): ConfigNode => {
    const offset = keyPaths.push(keyPath) - 1;
    checkValueCount(keyPaths.length);
    try {
      const value = read();
      if (ancestors.has(value))
        return { kind: "value", offset, value, description: "a circular reference" };
      if (!Array.isArray(value) && !isPlainObject(value)) return toLeaf(value, offset);
      ancestors.add(value);
      checkDepth(ancestors.size, offset);
      const node = toContainer(value, keyPath, offset);
      ancestors.delete(value);
      return node;
    } catch (error) {
      if (error instanceof InvalidFileError) throw error;
      throw new InvalidFileError(offset, `reading this value failed: ${summarizeError(error)}`);
    }
  };

  const toContainer = (container: object, keyPath: string, offset: number): ConfigNode => {
    if (Array.isArray(container)) {
      const items = Array.from(container, (item: unknown, index) =>
        toNode(() => item, `${keyPath}[${index}]`),
      );
      return { kind: "list", offset, items };
    }
    const entries = Object.keys(container).map((key) => {
      const value = toNode(() => Reflect.get(container, key), keyPath ? `${keyPath}.${key}` : key);
      return { key, offset: value.offset, value };
    });
    return { kind: "table", offset, entries };
  };

  return {
    convert({ config }) {
      const root = toNode(() => config, "");
      if (root.kind === "table") return root;
      if (root.kind === "null") return undefined;
      throw new InvalidFileError(
        undefined,
        `the default export must be a plain object of keys and values, and is ${describe(config)}`,
      );
    },
    formatPosition(offset) {
      const keyPath = keyPaths[offset];
      return keyPath ? ` (${escapeInvisible(shorten(keyPath, 200))})` : "";
    },
  };
}

/**
 * Whether a value is a plain object: one with no prototype, or whose prototype itself has none. A
 * comparison with `Object.prototype` would fail for an object from another `vm` context, as under
 * Jest, because each context has its own `Object.prototype`.
 */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === null || Reflect.getPrototypeOf(prototype) === null;
}

function toLeaf(value: unknown, offset: number): ConfigNode {
  if (value === null) return { kind: "null", offset };
  if (typeof value === "string")
    return { kind: "scalar", offset, text: value, unquoted: undefined };
  if (typeof value === "boolean" || (typeof value === "number" && hasExactDigits(value))) {
    const text = Object.is(value, -0) ? "-0" : String(value);
    return { kind: "scalar", offset, text, unquoted: text };
  }
  return { kind: "value", offset, value, description: describe(value) };
}

/**
 * Whether a number is small enough that no digit of its whole part was lost. JavaScript rounds
 * `9007199254740993` to `9007199254740992`, and an integer flag must not accept the wrong number.
 */
function hasExactDigits(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/** Says what kind of value this is, without showing the value, which may be a secret. */
function describe(value: unknown): string {
  if (value === undefined) return "undefined";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "number" && !hasExactDigits(value))
    return Number.isFinite(value) ? "a number too large to be exact" : String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  const className = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (className === "Object") return "an instance of a class";
  return `${/^(?:[AEIO]|Un)/.test(className) ? "an" : "a"} ${className}`;
}

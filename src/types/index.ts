// This folder defines the types that arguments can have. A format string such as `host:s port:ui16`
// names each type by a short code: `s` is a string, and `ui` is an unsigned integer.
//
// Each type is a plugin (plugin.ts): an object with a code, and with functions that parse text into
// values and write values as text. A registry (registry.ts) is an immutable set of plugins. Its
// TypeScript type records the value type of each code, so that results can be typed.
//
// builtins/ has the types that every format can use, and extras/ has those of `argform/extras`.
// Both are ordinary plugins, like the ones that users write.

export { builtins, type Builtins } from "./builtins";
export { fromSchema } from "./from-schema";
export { oneOf } from "./one-of";
export {
  defineType,
  type BitSizes,
  type Completer,
  type Converter,
  type TypePlugin,
} from "./plugin";
export type { Registry, TableOf } from "./registry";

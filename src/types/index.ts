// This folder defines the types that arguments can have. A format string such as `host:s port:ui16`
// names each type by a type code and an optional bit size. `s` is a string. In `ui16`, the type
// code is `ui` (unsigned integer) and the bit size is 16.
//
// Each type is a plugin (plugin.ts): an object with a code, and with functions that parse text into
// values and write values as text. A registry (registry.ts) is an immutable set of plugins. Its
// TypeScript type records the value type of each code, so that results can be typed.
//
// builtins/ has the types that every format can use, and extras/ has those of `argform/extras`.
// Both are ordinary plugins, like the ones that users write.

// The default registry, and its TypeScript type.
export { builtins, type Builtins } from "./builtins";
// Makes a type from the schema of a validation library such as Zod.
export { fromSchema } from "./from-schema";
// Makes a type that accepts one of a list of strings.
export { oneOf } from "./one-of";
// `defineType` makes a `TypePlugin`, which is a type code plus a `Converter` between text and
// values. `BitSizes` says which sizes may follow the code, as 16 does in `ui16`. A `Completer` says
// what the shell offers when the user presses Tab on a value.
export {
  defineType,
  type BitSizes,
  type Completer,
  type Converter,
  type TypePlugin,
} from "./plugin";
// `TableOf` maps the codes of some plugins to their value types, at compile time. A code has one
// value type for each bit size: `i` gives a number, and `i64` a bigint.
export type { Registry, TableOf } from "./registry";

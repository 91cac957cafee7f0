// This folder defines what each type code of a format means. A type is a plugin (plugin.ts): a code
// such as `ui`, and a converter that parses text into values and formats values as text. A registry
// (registry.ts) is an immutable set of plugins, and also carries their value types for the
// compiler.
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

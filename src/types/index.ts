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

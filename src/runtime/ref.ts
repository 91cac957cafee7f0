// A `Ref` is a mutable `{ value }` object, which stands in for a Go pointer. The format `*i` parses
// the argument `5` into `{ value: 5 }`.

export type { Ref } from "../grammar/infer/specifier";

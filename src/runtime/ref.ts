export type { Ref } from "../grammar/infer/specifier";

export type { Ref } from "../grammar/twin/specifier";

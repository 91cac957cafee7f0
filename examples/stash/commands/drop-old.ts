import { defineCommand, type Invocation } from "argform/app";
import type { Copy, Store } from "../store.js";
import { types } from "../types.js";

export const dropOld = defineCommand({
  help: "Remove copies older than an age.",
  types,
  args: "age:dur(0s..)",
  run({ args }, { context }: Invocation<{ store: Store; selected: Copy[] }>) {
    for (const copy of context.selected) {
      if (copy.age >= args.age) context.store.drop(copy);
    }
  },
});

import { defineCommand, type Invocation } from "argform/app";
import type { Copy, Store } from "../store.js";

export const dropAll = defineCommand({
  help: "Remove every copy.",
  run(_result, { context }: Invocation<{ store: Store; selected: Copy[] }>) {
    for (const copy of context.selected) context.store.drop(copy);
  },
});

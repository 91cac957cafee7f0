import { defineCommand, UsageError, type Invocation } from "argform/app";
import { Store } from "../store.js";
import { dropAll } from "./drop-all.js";
import { dropOld } from "./drop-old.js";

export const drop = defineCommand({
  help: "Remove copies.",
  flags: {
    only: {
      type: "s",
      placeholder: "name",
      help: "Only copies of this file.",
      // No setup runs for completion, so this function opens the store itself.
      complete: (_prefix, { dir }) => new Store(String(dir)).copies().map((copy) => copy.original),
    },
  },
  commands: { old: dropOld, all: dropAll },
  // This setup runs after the root's. It uses the root's context, and adds to it.
  setup({ flags: { only } }, { context }: Invocation<{ store: Store }>) {
    const copies = context.store.copies();
    if (only === undefined) return { selected: copies };
    const selected = copies.filter(({ original }) => original === only);
    if (selected.length === 0) throw new UsageError(`there is no copy of ${only}`);
    return { selected };
  },
});

import { defineCommand, type Invocation } from "argform/app";
import type { Store } from "../store.js";

export const list = defineCommand({
  help: "Show the copies.",
  aliases: ["ls"],
  flags: { sort: { type: "s(name|size|age)=name", help: "The order." } },
  run({ flags: { sort } }, { context }: Invocation<{ store: Store }>) {
    const sorted = context.store.copies().sort((a, b) => (a[sort] < b[sort] ? -1 : 1));
    for (const { name, size } of sorted) console.log(`${size}\t${name}`);
  },
});

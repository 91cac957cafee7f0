import { defineCommand } from "argform/app";

export const manual = defineCommand({
  help: "Print the man page.",
  hidden: true,
  async run() {
    // These imports are inside the handler so that the other commands do not wait for them.
    const { command } = await import("argform");
    const { manPage } = await import("argform/manual");
    // The root imports this file, so importing the root at the top would be a cycle.
    const { stash } = await import("../stash.js");
    process.stdout.write(manPage(command(stash)));
  },
});

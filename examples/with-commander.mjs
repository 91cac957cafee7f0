// Uses argform inside a commander program. commander splits the command line, and argform converts
// the strings to typed values.
// Try: node examples/with-commander.mjs --id 9007199254740993 scale 2 1.5 3
import { ArgumentError, compile } from "argform";
import { Command, InvalidArgumentError } from "commander";

const id = compile("ui64");
const scaling = compile("factor:i lengths:[]1..f");

const program = new Command("shapes").option("--id <n>", "the shape's number", (text) => {
  const result = id.safeParse([text]);
  if (!result.ok) throw new InvalidArgumentError(result.issues[0].message);
  return result.value[0];
});

program
  .command("scale")
  .usage(scaling.usage)
  .argument("[values...]")
  .action((values) => {
    try {
      const { factor, lengths } = scaling.parse(values);
      console.log(`shape ${program.opts().id ?? 0}:`, ...lengths.map((length) => length * factor));
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      program.error(error.message);
    }
  });

program.parse();

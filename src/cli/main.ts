import { finish, processArguments, processStream, terminalOf } from "../runtime/host";
import { run } from "./run";

const terminal = terminalOf(processStream("stdout"));

void run(processArguments(), terminal.isTerminal, terminal).then(({ status, stdout, stderr }) =>
  finish(status, stdout, stderr),
);

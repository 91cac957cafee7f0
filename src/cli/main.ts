#!/usr/bin/env node
import { finish, processArguments, processStream, terminalOf } from "../runtime/host";
import { run } from "./run";

void run(processArguments(), terminalOf(processStream("stdout")).isTerminal).then(
  ({ status, stdout, stderr }) => finish(status, stdout, stderr),
);

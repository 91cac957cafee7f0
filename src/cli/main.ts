#!/usr/bin/env node
import { finish, processArguments, terminalOf } from "../runtime/host";
import { run } from "./run";

void run(processArguments(), terminalOf("stdout").isTerminal).then(({ status, stdout, stderr }) =>
  finish(status, stdout, stderr),
);

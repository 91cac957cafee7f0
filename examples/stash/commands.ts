import { subcommand } from "argform";
import { extras } from "argform/extras";
import { file, path } from "argform/files";
import { copiesIn } from "./copies.js";

export const types = extras.with(file, path);

export const save = subcommand(
  {
    help: "Copy files into the stash.",
    args: "files:[]1..file",
    argHelp: { files: "The files to copy." },
    flags: { maxSize: { type: "size=10MB", help: "Skip larger files." } },
  },
  { types },
);

export const list = subcommand({
  help: "Show the copies.",
  aliases: ["ls"],
  flags: { sort: { type: "s(name|size|age)=name", help: "The order." } },
});

export const drop = subcommand(
  {
    help: "Remove copies.",
    flags: {
      only: {
        type: "s",
        placeholder: "name",
        help: "Only copies of this file.",
        complete: (_prefix, flags) => copiesIn(String(flags.dir)).map(({ original }) => original),
      },
    },
    commands: {
      old: { help: "Remove copies older than an age.", args: "age:dur(0s..)" },
      all: { help: "Remove every copy." },
    },
  },
  { types },
);

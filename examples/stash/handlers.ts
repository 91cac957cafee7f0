import { copyFileSync, mkdirSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError, type LineOf } from "argform";
import type { cli } from "./cli.js";
import { copiesIn } from "./copies.js";

export function save({ flags, args }: LineOf<typeof cli, "save">): number {
  if (args.files.includes("-")) throw new UsageError("standard input has no name to save it under");
  let status = 0;
  for (const file of args.files) {
    if (statSync(file).size > flags.maxSize) {
      console.error(`skipped ${file}: too large`);
      status = 1;
      continue;
    }
    console.log(`save ${file}`);
    if (flags.dryRun) continue;
    mkdirSync(flags.dir, { recursive: true });
    copyFileSync(file, join(flags.dir, `${basename(file)}.${Date.now()}.copy`));
  }
  return status;
}

export function list({ flags: { dir, sort } }: LineOf<typeof cli, "list">): void {
  const sorted = copiesIn(dir).sort((left, right) => (left[sort] < right[sort] ? -1 : 1));
  for (const { name, size } of sorted) console.log(`${size}\t${name}`);
}

export function drop(
  { dir, dryRun, only }: LineOf<typeof cli, "drop all">["flags"],
  minAge: number,
): void {
  const copies = copiesIn(dir).filter(({ original }) => only === undefined || original === only);
  if (only !== undefined && copies.length === 0)
    throw new UsageError(`there is no copy of ${only}`);
  for (const { name } of copies.filter(({ age }) => age >= minAge)) {
    console.log(`drop ${name}`);
    if (!dryRun) rmSync(join(dir, name));
  }
}

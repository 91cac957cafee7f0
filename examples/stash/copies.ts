import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

export interface Copy {
  readonly name: string;
  readonly original: string;
  readonly size: number;
  /** In milliseconds. */
  readonly age: number;
}

export function copiesIn(dir: string): Copy[] {
  return (existsSync(dir) ? readdirSync(dir) : []).flatMap((name) => {
    const [, original, time] = /^(.*)\.(\d+)\.copy$/.exec(name) ?? [];
    if (original === undefined) return [];
    return { name, original, size: statSync(join(dir, name)).size, age: Date.now() - Number(time) };
  });
}

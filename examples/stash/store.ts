import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";

export interface Copy {
  readonly name: string;
  readonly original: string;
  readonly size: number;
  /** In milliseconds. */
  readonly age: number;
}

/** The folder of copies. In a dry run, `save` and `drop` only print what they would do. */
export class Store {
  constructor(
    private readonly dir: string,
    private readonly options: { dryRun?: boolean } = {},
  ) {}

  copies(): Copy[] {
    return (existsSync(this.dir) ? readdirSync(this.dir) : []).flatMap((name) => {
      const [, original, time] = /^(.*)\.(\d+)\.copy$/.exec(name) ?? [];
      if (original === undefined) return [];
      const { size } = statSync(join(this.dir, name));
      return { name, original, size, age: Date.now() - Number(time) };
    });
  }

  save(file: string): void {
    console.log(`save ${file}`);
    if (this.options.dryRun) return;
    mkdirSync(this.dir, { recursive: true });
    copyFileSync(file, join(this.dir, `${basename(file)}.${Date.now()}.copy`));
  }

  drop({ name }: Copy): void {
    console.log(`drop ${name}`);
    if (!this.options.dryRun) rmSync(join(this.dir, name));
  }
}

/** Tells whether dist was built from today's sources, so that commands that each need a build make only one. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'build/stamp';

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
}

function hashOfInputs(): string {
  const hash = createHash('sha256').update(`${process.env.KERNEL_NAMES} ${process.argv.slice(2)}`);
  const inputs = ['src', 'tools/build.ts', 'tools/generator', 'tools/package', 'package-lock.json'];
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export async function unlessBuilt(build: () => Promise<void>): Promise<void> {
  const hash = hashOfInputs();
  if (existsSync('dist') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash) return;
  rmSync(STAMP, { force: true });
  await build();
  writeFileSync(STAMP, hash);
}

/** Turns src into build/generated: a folder per precision, and an entry point that exports every routine. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { signatureOf } from './contract';
import { instantiate } from './instantiate';
import { writeBinaries } from './kernels';
import type { Precision } from './precision';
import type { Signature } from './signature';
import { type Template, targetsOf } from './template';

export const GENERATED = 'build/generated';

function write(path: string, code: string): void {
  const file = join(GENERATED, `${path}.ts`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
}

export async function generate(templates: Map<string, Template>): Promise<Signature[]> {
  rmSync(GENERATED, { recursive: true, force: true });
  const signatures: Signature[] = [];
  const entry = ["export * from './any/index';"];
  for (const template of templates.values()) {
    for (const target of targetsOf(template)) {
      const path = `${target}/${template.path}`;
      const { code, routines } = instantiate(templates, template, target);
      write(path, template.path === 'kernels/binaries' ? await writeBinaries(target as Precision) : code);
      signatures.push(...routines.map((routine) => signatureOf(routine, template.path)));
      if (routines.length > 0)
        entry.push(`export { ${routines.map(({ name }) => name).join(', ')} } from './${path}';`);
    }
  }
  write('index', entry.join('\n'));
  return signatures;
}

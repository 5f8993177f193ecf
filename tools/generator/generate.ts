/**
 * Turns the templates into plain modules: in a folder per precision the algorithms, and in `routines` the public
 * functions, one file per family and precision.
 */
import { readFileSync, readdirSync } from 'node:fs';
import type ts from 'typescript';
import type { Description } from '../../src/core/declaration/description';
import { type Signature, familyOf } from '../../src/core/declaration/signature';
import type { Target } from '../../src/core/declaration/targets';
import { FURTHER_ENTRY_POINTS } from '../package/entry-points';
import { writeArrayRules } from './array-rules';
import { signatureOf } from './contract';
import { kernelFiles, writeAssembly } from './kernels';
import { Module } from './module';
import { Program } from './program';
import { ruleCode } from './rule';
import { Sources, fail } from './template';
import { validate } from './validate';
import { writeWrapper } from './wrapper';

export interface Generated {
  sources: Sources;
  /** By path, without the extension. `index` exports all that the package does, and `rules` is for the tests. */
  files: Map<string, string>;
  /** The names that each file of `routines` exports, by its path. */
  exports: Map<string, string[]>;
  signatures: Signature[];
}

const ASSEMBLY = 'kernels/assembly/';
const NO_TEMPLATES = [ASSEMBLY, 'core/declaration/', ...FURTHER_ENTRY_POINTS.map(({ name }) => `${name}/`)];

/** The texts of src, by path. */
export function readTemplates(): Map<string, string> {
  const texts = new Map<string, string>();
  for (const file of readdirSync('src', { recursive: true, encoding: 'utf8' }).sort()) {
    const path = file.replaceAll('\\', '/').slice(0, -3);
    if (!file.endsWith('.ts') || NO_TEMPLATES.some((folder) => path.startsWith(folder))) continue;
    texts.set(path, readFileSync(`src/${file}`, 'utf8'));
  }
  // The generator runs the real one.
  texts.set('core/routine', 'export declare const routine, fragment;');
  for (const file of kernelFiles()) texts.set(`${ASSEMBLY}${file}.wasm`, 'export declare const assembly;');
  return texts;
}

/** `only` keeps the routines whose name or template it matches. */
export async function generate(texts: Map<string, string>, only = /(?:)/): Promise<Generated> {
  const sources = new Sources(texts);
  const program = new Program(sources);
  const outputs = new Map<string, { module: Module; code: string[]; names: string[] }>();
  const output = (path: string, target: Target): { module: Module; code: string[]; names: string[] } =>
    outputs.get(path) ??
    outputs.set(path, { module: new Module(program, path, target), code: [], names: [] }).get(path)!;
  const signatures = new Map<string, Signature>();
  const blocks: Record<string, Description['blocks']> = {};

  function addRoutine(template: string, chain: ts.Expression, target: Target): void {
    const routine = program.evaluator(target).declaration(chain).describe(target);
    validate(routine);
    if (signatures.has(routine.name)) throw new Error(`src/${signatures.get(routine.name)!.template}.ts has it too`);
    const { module, code, names } = output(`routines/${target}-${familyOf({ template }).replace('/', '-')}`, target);
    code.push(writeWrapper(routine, module));
    names.push(routine.name);
    const rules = output(`rules/${target}`, target);
    rules.code.push(writeArrayRules(routine, rules.module));
    signatures.set(
      routine.name,
      signatureOf(routine, template, (rule) => ruleCode(module, rule)),
    );
    blocks[routine.name.slice(1)] ??= routine.blocks;
  }

  for (const { path, declarations } of sources.templates.values()) {
    for (const chain of declarations) {
      for (const [target, name] of Object.entries(program.evaluator('d').declaration(chain).names)) {
        try {
          if (only.test(name) || only.test(path)) addRoutine(path, chain, target as Target);
        } catch (error) {
          fail(chain, `${name}: ${(error as Error).message}`);
        }
      }
    }
  }

  const core = output('routines/core', 'any');
  core.names.push(...sources.templates.get('index')!.links.keys());
  core.code.push(`export { ${core.names.map((name) => `${core.module.use('index', name)} as ${name}`).join(', ')} };`);

  const files = await program.finish(async ({ template: { path } }, target) => {
    if (path.startsWith(ASSEMBLY)) return writeAssembly(path.slice(ASSEMBLY.length, -'.wasm'.length), target);
    return path === 'core/advice' ? JSON.stringify(blocks) : undefined;
  });
  for (const [path, { module, code }] of outputs) files.set(path, module.withImports(code.join('\n\n')));
  const within = (folder: string): string[] => [...outputs.keys()].filter((path) => path.startsWith(`${folder}/`));
  const gather = (folder: string): string =>
    within(folder)
      .map((path) => `export * from './${path}';`)
      .join('\n');
  files.set('index', gather('routines')).set('rules', gather('rules'));
  const exports = new Map(within('routines').map((path) => [path, outputs.get(path)!.names]));
  return { sources, files, exports, signatures: [...signatures.values()] };
}

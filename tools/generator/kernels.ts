/** Compiles each file of AssemblyScript kernels, once per precision with and without fused multiply-add. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { type Target, isComplex, isSingle } from '../../src/core/declaration/targets';

const FOLDER = 'src/kernels/assembly';
/** Binaries are kept by the hash of all that they were made from. */
const CACHE = 'build/wasm';
/** tsconfig.json lays this folder over src. */
const TYPES = 'build/types/kernels/assembly';
/** Keeps the kernels' names, for a profiler. */
const NAMES = Boolean(process.env.KERNEL_NAMES);

/** What the optimizing step needs of the Binaryen that comes with the compiler. */
interface Binaryen {
  setOptimizeLevel(level: number): void;
  setShrinkLevel(level: number): void;
  setLowMemoryUnused(on: boolean): void;
  setFlexibleInlineMaxSize(size: number): void;
  setOneCallerInlineMaxSize(size: number): void;
  setAllowInliningFunctionsWithLoops(on: boolean): void;
}

/** Inlines every function without a loop, and none with one: see shared/lanes.ts. */
class Optimizer {
  declare binaryen: Binaryen;

  afterCompile(module: { optimize(): void }): void {
    this.binaryen.setOptimizeLevel(3);
    this.binaryen.setShrinkLevel(0);
    this.binaryen.setLowMemoryUnused(true);
    this.binaryen.setFlexibleInlineMaxSize(2000);
    this.binaryen.setOneCallerInlineMaxSize(0);
    this.binaryen.setAllowInliningFunctionsWithLoops(false);
    module.optimize();
    module.optimize();
  }
}

/** Without their extension. */
export function kernelFiles(): string[] {
  return readdirSync(FOLDER).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));
}

function parse(path: string): ts.SourceFile {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
}

/** A file and all that it imports. */
function closure(path: string, found = new Map<string, string>()): Map<string, string> {
  if (found.has(path)) return found;
  const text = readFileSync(path, 'utf8');
  found.set(path, text);
  for (const { fileName } of ts.preProcessFile(text).importedFiles)
    closure(join(dirname(path), `${fileName}.ts`), found);
  return found;
}

async function compile(file: string, target: Target, fma: boolean): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  const settings = `export type Real = ${isSingle(target) ? 'f32' : 'f64'};
    export const COMPLEX: bool = ${isComplex(target)};
    export const FMA: bool = ${fma};`;
  const options = `--outFile kernels.wasm --runtime stub --noAssert ${NAMES ? '--debug' : ''} --enable simd,threads${fma ? ',relaxed-simd' : ''}
    --importMemory --noExportMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --disableWarning 112,201`;
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([`${FOLDER}/${file}.ts`, ...options.split(/\s+/)], {
    readFile(name, base) {
      const path = join(base, name);
      return /shared[\\/]build\.ts$/.test(path) ? settings : existsSync(path) ? readFileSync(path, 'utf8') : null;
    },
    writeFile: (_name, contents) => void (binary = contents as Uint8Array),
    transforms: [Optimizer as never],
  });
  if (error || !binary) throw new Error(`${FOLDER}/${file}.ts did not compile in ${target}:\n${stderr.toString()}`);
  // Static data would be written over the heap whenever an instance is made.
  if (hasDataSection(binary)) throw new Error(`${FOLDER}/${file}.ts needs static data, as for a table or Math.log`);
  return binary;
}

function hasDataSection(binary: Uint8Array): boolean {
  const DATA = 11;
  for (let at = 8; at < binary.length;) {
    if (binary[at++] === DATA) return true;
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7, at++) {
      size += (binary[at] & 127) << shift;
      more = binary[at] > 127;
    }
    at += size;
  }
  return false;
}

async function binaryOf(file: string, target: Target, fma: boolean): Promise<string> {
  const hash = createHash('sha256').update(readFileSync(__filename)).update(`${NAMES} ${target} ${fma}`);
  hash.update(readFileSync('node_modules/assemblyscript/package.json'));
  for (const text of closure(`${FOLDER}/${file}.ts`).values()) hash.update(text);
  const cached = join(CACHE, `${file}-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    // A build that is interrupted must not leave half a file.
    writeFileSync(`${cached}.${process.pid}`, await compile(file, target, fma));
    renameSync(`${cached}.${process.pid}`, cached);
  }
  const bytes = readFileSync(cached);
  // In the import section, the limits follow the name "memory" and the kind of import.
  const marker = '\x03env\x06memory\x02';
  const sharedFlagAt = bytes.indexOf(marker) + marker.length;
  if (sharedFlagAt < marker.length) throw new Error(`${FOLDER}/${file}.ts does not use the heap in ${target}`);
  const text = [...bytes]
    .map((byte) => ['', '!', '#'][Math.floor(byte / 88)] + String.fromCharCode(39 + (byte % 88)))
    .join('');
  return JSON.stringify({ text, sharedFlagAt, modules: [] });
}

/** The code of the `Assembly` that NAME.wasm exports. */
export async function writeAssembly(file: string, target: Target): Promise<string> {
  const [plain, fused] = [await binaryOf(file, target, false), await binaryOf(file, target, true)];
  return `{ plain: ${plain}, fused: ${fused === plain ? 'undefined' : fused}, kernels: null }`;
}

/** The types of a file's kernels, which take and give numbers, by their names. */
function kernelTypes(path: string): Map<string, string> {
  const entries = parse(path).statements.flatMap((statement): [string, string][] => {
    if (ts.isExportDeclaration(statement)) {
      const theirs = kernelTypes(join(dirname(path), `${(statement.moduleSpecifier as ts.StringLiteral).text}.ts`));
      return (statement.exportClause as ts.NamedExports).elements.map(({ name }) => [
        name.text,
        theirs.get(name.text)!,
      ]);
    }
    if (!ts.isFunctionDeclaration(statement) || !(ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Export))
      return [];
    const list = statement.parameters.map(({ name }) => `${name.getText()}: number`).join(', ');
    return [[statement.name!.text, `(${list}): ${statement.type?.getText() === 'void' ? 'void' : 'number'}`]];
  });
  return new Map(entries);
}

/** Declares each NAME.wasm, so that the type checker sees every call of a kernel. */
export function writeKernelTypes(): void {
  mkdirSync(TYPES, { recursive: true });
  for (const file of kernelFiles()) {
    const methods = [...kernelTypes(`${FOLDER}/${file}.ts`)].map(([name, type]) => `  ${name}${type};`);
    const text = [
      "import type { Assembly } from '../../runtime/link';",
      `export interface Kernels {\n${methods.join('\n')}\n}`,
      'export declare const assembly: Assembly<Kernels>;',
    ];
    writeFileSync(join(TYPES, `${file}.wasm.d.ts`), text.join('\n'));
  }
}

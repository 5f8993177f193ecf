/** Compiles the AssemblyScript kernels, once per precision with and without fused multiply-add. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Precision, isComplex, isSingle } from './precision';

const FOLDER = 'src/kernels/assembly';
const CACHE = 'build/wasm';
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

function sourceFiles(): string[] {
  return readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .sort();
}

async function compile(precision: Precision, fma: boolean): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  const settings = `export type Real = ${isSingle(precision) ? 'f32' : 'f64'};
    export const COMPLEX: bool = ${isComplex(precision)};
    export const FMA: bool = ${fma};`;
  const entries = sourceFiles()
    .filter((file) => !file.startsWith('shared'))
    .map((file) => `${FOLDER}/${file}`);
  const options = `--outFile kernels.wasm --runtime stub --noAssert ${NAMES ? '--debug' : ''} --enable simd,threads${fma ? ',relaxed-simd' : ''}
    --importMemory --noExportMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --disableWarning 112,201`;
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([...entries, ...options.split(/\s+/)], {
    readFile(name, base) {
      const path = join(base, name);
      return /shared[\\/]build\.ts$/.test(path) ? settings : existsSync(path) ? readFileSync(path, 'utf8') : null;
    },
    writeFile: (_name, contents) => void (binary = contents as Uint8Array),
    transforms: [Optimizer as never],
  });
  if (error || !binary) throw new Error(`the ${precision} kernels did not compile:\n${stderr.toString()}`);
  return binary;
}

/** A folder for the binaries of today's sources; those of other sources are removed. */
function cacheFolder(): string {
  const hash = createHash('sha256').update(readFileSync(__filename)).update(String(NAMES));
  hash.update(readFileSync('node_modules/assemblyscript/package.json'));
  for (const file of sourceFiles()) hash.update(file).update(readFileSync(join(FOLDER, file)));
  const folder = join(CACHE, hash.digest('hex').slice(0, 16));
  if (!existsSync(folder)) rmSync(CACHE, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** The source that stands in for src/kernels/binaries.ts. */
export async function writeBinaries(precision: Precision): Promise<string> {
  const declarations = [];
  for (const [name, fma] of [
    ['PLAIN', false],
    ['FUSED', true],
  ] as const) {
    const file = join(cacheFolder(), `${precision}-${name.toLowerCase()}.wasm`);
    if (!existsSync(file)) writeFileSync(file, await compile(precision, fma));
    const bytes = readFileSync(file);
    // In the import section, the limits follow the name "memory" and the kind of import.
    const marker = '\x03env\x06memory\x02';
    const binary = {
      base64: bytes.toString('base64'),
      sharedFlagAt: bytes.indexOf(marker) + marker.length,
      modules: [],
    };
    declarations.push(`export const ${name} = ${JSON.stringify(binary)};`);
  }
  return declarations.join('\n');
}

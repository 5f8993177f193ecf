/** `npx lapack-ts`. The build makes it dist/command.mjs. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type FixedMatrix, type JacobiSvdHdlOptions, fromStoredIntegers, jacobiSvdHdl } from '../../src/fixed';

const HELP = `Usage: lapack-ts hdl --rows M --cols N --word-length W --fraction-length F [options]

Writes a Verilog core for the fixed-point Jacobi SVD and a self-checking bench,
and prints the formats and the latency.

  --rows M, --cols N    the shape of A
  --word-length W       the bits of an element of A, the sign included
  --fraction-length F   its fraction bits; a negative one as --fraction-length=-2
  --complex             A is complex
  --rounding MODE       nearest (default), floor, convergent or zero
  --overflow MODE       saturate (default) or wrap
  --schedule ORDER      cyclic (default), the small core, or parallel, the fast one
  --preprocess METHOD   qr (default), or covariance for the SVD of A^H A
  --iterations K        sweeps (default 10)
  --guard-bits G        bits kept under the last of S (default 12 + log2 of the order)
  --cordic-steps N      steps of each CORDIC (default: the word of S plus G)
  --name NAME           of the top module and the files (default jacobi_svd)
  --samples K           random matrices in the bench (default 2)
  --out FOLDER          gets NAME.v and NAME_tb.v, which are overwritten (default hdl)
  -h, --help            prints this`;

const TEXT = { type: 'string' } as const;
const OPTIONS = {
  rows: TEXT,
  cols: TEXT,
  'word-length': TEXT,
  'fraction-length': TEXT,
  complex: { type: 'boolean' },
  rounding: TEXT,
  overflow: TEXT,
  schedule: TEXT,
  preprocess: TEXT,
  iterations: TEXT,
  'guard-bits': TEXT,
  'cordic-steps': TEXT,
  name: TEXT,
  samples: TEXT,
  out: TEXT,
  help: { type: 'boolean', short: 'h' },
} as const;

const MOST_SAMPLES = 1000;

/** The same on every run, and small enough for S to fit if the word allows it. */
function randomSamples({ rows, cols, complex, type }: JacobiSvdHdlOptions, count: number): FixedMatrix[] {
  const bits = Math.max(2, type.wordLength - Math.ceil(Math.log2(2 * rows * cols) / 2));
  let state = 1n;
  const part = (): bigint => {
    let x = 0n;
    for (let filled = 0; filled < bits; filled += 32) {
      state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
      x = (x << 32n) | (state >> 32n);
    }
    return BigInt.asIntN(bits, x);
  };
  const row = (): (bigint | { re: bigint; im: bigint })[] =>
    Array.from({ length: cols }, () => (complex ? { re: part(), im: part() } : part()));
  return Array.from({ length: count }, () => fromStoredIntegers(Array.from({ length: rows }, row), type));
}

function main(): void {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  if (positionals.join(' ') !== 'hdl') throw new Error(`the command is '${positionals.join(' ')}', must be 'hdl'`);
  for (const flag of ['rows', 'cols', 'word-length', 'fraction-length'] as const) {
    if (values[flag] === undefined) throw new Error(`--${flag} is missing`);
  }
  const integer = (flag: keyof typeof OPTIONS): number | undefined => {
    const text = values[flag];
    if (text === undefined) return undefined;
    if (!/^-?\d+$/.test(String(text))) throw new Error(`--${flag} is '${text}', must be an integer`);
    return Number(text);
  };
  const { complex, rounding, overflow, schedule, preprocess, name = 'jacobi_svd', out = 'hdl' } = values;
  const count = integer('samples') ?? 2;
  if (count < 1 || count > MOST_SAMPLES) throw new Error(`--samples is ${count}, must be from 1 to ${MOST_SAMPLES}`);
  // jacobiSvdHdl checks the rest.
  const options = {
    rows: integer('rows'),
    cols: integer('cols'),
    type: { wordLength: integer('word-length'), fractionLength: integer('fraction-length'), rounding, overflow },
    complex,
    name,
    schedule,
    preprocess,
    iterations: integer('iterations'),
    guardBits: integer('guard-bits'),
    cordicSteps: integer('cordic-steps'),
  } as JacobiSvdHdlOptions;
  const { verilog, testbench } = jacobiSvdHdl(options);
  const bench = testbench(randomSamples(options, count));

  const [corePath, benchPath] = [join(out, `${name}.v`), join(out, `${name}_tb.v`)];
  mkdirSync(out, { recursive: true });
  writeFileSync(corePath, verilog);
  writeFileSync(benchPath, bench);
  const formats = verilog.slice(0, verilog.indexOf('\n\n')).replace(/^\/\/ /gm, '');
  console.log(`${formats}\nwrote ${corePath} and ${benchPath}`);
}

try {
  main();
} catch (error) {
  console.error(`lapack-ts: ${(error as Error).message}\nSee lapack-ts hdl --help.`);
  process.exitCode = 1;
}

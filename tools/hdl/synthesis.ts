/** `npm run synthesis [pattern]` prints the table of docs/fixed-point-hardware.md, or the rows that match. It needs Yosys. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CORES = [
  [8, 'qr', 'cyclic'],
  [8, 'qr', 'parallel'],
  [16, 'qr', 'cyclic'],
  [16, 'qr', 'parallel'],
  [16, 'covariance', 'cyclic'],
  [16, 'covariance', 'parallel'],
] as const;

/** Each module is mapped once, and the result is flattened only to be counted. */
const SCRIPT = `read_verilog jacobi_svd.v; hierarchy -top jacobi_svd; proc; opt_expr -fine; opt_clean;
  design -push-copy; flatten; tee -o written.txt stat; design -pop;
  synth_xilinx -top jacobi_svd -noiopad -noclkbuf -nosrl -nowidelut; flatten; opt_clean; select -assert-none t:LD*;
  tee -o mapped.txt stat; tee -o depth.txt ltp t:FD* t:RAM* t:DSP* %u %u %n`.replaceAll('\n', '');

function cellsOf(report: string, kind: RegExp): number {
  const counts = [...report.matchAll(/^ +(\S+) +(\d+)$/gm)].filter(([, cell]) => kind.test(cell));
  return counts.reduce((sum, [, , count]) => sum + Number(count), 0);
}

function measure(rows: number, preprocess: string, schedule: string): number[] {
  const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
  try {
    const flags = `--rows ${rows} --cols 8 --word-length 32 --fraction-length 23 --preprocess ${preprocess} --schedule ${schedule}`;
    const formats = execFileSync(process.execPath, ['dist/command.mjs', 'hdl', ...flags.split(' '), '--out', folder]);
    execFileSync('yosys', ['-q', '-p', SCRIPT], { cwd: folder });
    const [written, mapped, depth] = ['written', 'mapped', 'depth'].map((name) =>
      readFileSync(join(folder, `${name}.txt`), 'utf8'),
    );
    return [
      Number(/latency: (\d+)/.exec(String(formats))![1]),
      cellsOf(mapped, /^(LUT\d|INV)$/),
      cellsOf(mapped, /^FD/),
      cellsOf(written, /^\$mul$/),
      cellsOf(mapped, /^DSP/),
      cellsOf(mapped, /^RAM\d/),
      cellsOf(mapped, /^RAMB/),
      Number(/length=(\d+)/.exec(depth)![1]),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const printRow = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const FIGURES = ['cycles', 'LUTs', 'registers', 'multipliers', 'DSP48', 'LUT RAMs', 'block RAMs', 'depth'];

printRow(['A', 'preprocess', 'schedule', ...FIGURES]);
printRow(['---', '---', '---', ...FIGURES.map(() => '--:')]);
for (const [rows, preprocess, schedule] of CORES) {
  const labels = [`${rows} x 8`, preprocess, schedule];
  if (!new RegExp(process.argv[2] ?? '').test(labels.join(' '))) continue;
  printRow([...labels, ...measure(rows, preprocess, schedule).map((figure) => figure.toLocaleString('en-US'))]);
}

/** What needs no simulator. test/hdl runs the Verilog. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fi, jacobiSvdHdl } from 'lapack-ts/fixed';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../support/manual';
import { Session } from './session';

const type = { wordLength: 12, fractionLength: 6 };
const SMALL = { rows: 2, cols: 3, type, iterations: 1 };

test.each([{}, { complex: true, preprocess: 'covariance' }])(
  'the model answers as jacobiSvd does, with %o',
  (options) => {
    const session = new Session({ ...SMALL, ...options });
    session.run([session.matrix('saturated')], { resetAt: 40 });
    session.run([session.matrix('random'), session.matrix('least')], { stalls: 0.5 });
  },
);

test('the parallel core takes 8 x 8 in 32 bits through ten sweeps within 10,000 cycles, transfers included', () => {
  const { latency } = jacobiSvdHdl({
    rows: 8,
    cols: 8,
    type: { wordLength: 32, fractionLength: 23 },
    schedule: 'parallel',
  });
  expect(64 + latency + 136).toBeLessThanOrEqual(10_000);
});

test('every module bears the name, so that two cores fit in one design', () => {
  const { verilog, testbench } = jacobiSvdHdl({ ...SMALL, preprocess: 'covariance', name: 'mine' });
  const text = verilog + testbench([new Session(SMALL).matrix('zero')]);
  expect(text.match(/^module \w+/gm)).toEqual(text.match(/^module mine\w*/gm));
  expect(text).not.toContain('jacobi_svd');
});

test.each([
  [{ type: { wordLength: 8, dataType: 'double' } }, 'dataType'],
  [{ type: { ...type, dataType: 'ScaledDouble' } }, 'dataType'],
  [{ type: { wordLength: 8 } }, 'fractionLength'],
  [{ rows: 0 }, 'rows'],
  [{ cols: 2.5 }, 'cols'],
  [{ rows: 1024, cols: 1024, iterations: 10 }, 'the latency'],
  [{ complex: 1 }, 'complex'],
  [{ name: 'my svd' }, 'name'],
  [{ name: 'module' }, 'name'],
  [{ sweeps: 3 }, 'a key'],
])('%o is refused', (options, what) => {
  expect(() => jacobiSvdHdl({ ...SMALL, ...options })).toThrow(`jacobiSvdHdl: ${what}`);
});

test('samples and inputs that do not fit the core are refused', () => {
  const { testbench, model } = jacobiSvdHdl({ rows: 1, cols: 1, type });
  expect(() => testbench([])).toThrow('testbench: samples');
  expect(() => testbench([fi([[1, 2]], type)])).toThrow('cols of sample 0');
  expect(() => testbench([fi([[1]], { wordLength: 12 })])).toThrow('fractionLength of sample 0');
  expect(() => testbench([fi([[{ re: 1, im: 1 }]], type)])).toThrow('sample 0 is complex');
  expect(() => model().clock({ s_axis_tdata: -1n })).toThrow('an unsigned bigint of 16 bits');
  expect(() => model().clock({ tvalid: true })).toThrow('a key of the inputs');
});

describe('the command', () => {
  const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const FLAGS = 'hdl --rows 2 --cols 3 --word-length 12 --fraction-length 6 --iterations 1';

  function run(line) {
    const cwd = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    return {
      cwd,
      ...spawnSync(process.execPath, [join(root, bin['lapack-ts']), ...line.split(' ')], { cwd, encoding: 'utf8' }),
    };
  }

  test('writes core and bench, and prints the formats and the latency', () => {
    const { cwd, stdout } = run(`${FLAGS} --out a/b`);
    const { verilog, latency } = jacobiSvdHdl(SMALL);
    expect(readdirSync(join(cwd, 'a/b'))).toEqual(['jacobi_svd.v', 'jacobi_svd_tb.v']);
    expect(readFileSync(join(cwd, 'a/b/jacobi_svd.v'), 'utf8')).toBe(verilog);
    expect(stdout).toContain('V: 3 x 2, real, word 12, fraction 10');
    expect(stdout).toContain(`latency: ${latency} cycles`);
  });

  test('has help', () => {
    expect(run('hdl --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--guard-bits') });
  });

  test.each([
    ['svd', "must be 'hdl'"],
    ['hdl --rows 2', '--cols is missing'],
    [`${FLAGS} --guard-bits two`, '--guard-bits is'],
    [`${FLAGS} --schedule fast`, 'schedule is'],
  ])('refuses %s, and writes nothing', (line, message) => {
    const { cwd, status, stderr } = run(line);
    expect([status, readdirSync(cwd)]).toEqual([1, []]);
    expect(stderr).toContain(message);
  });
});

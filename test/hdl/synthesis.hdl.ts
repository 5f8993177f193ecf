import { readdirSync } from 'node:fs';
import { jacobiSvdHdl } from 'lapack-ts/fixed';
import { expect, test } from 'vitest';
import { Session } from '../fixed/session';
import { root } from '../support/manual';
import { CORES, labelled } from './cores';
import { folderWith, simulate } from './tools';

const type = { wordLength: 32, fractionLength: 23 };
const LARGE = [
  { rows: 8, cols: 8, type, schedule: 'parallel' },
  { rows: 16, cols: 8, type, preprocess: 'covariance' },
];

test.each(labelled([...CORES.filter((_, k) => k % 3 === 0), ...LARGE]))('Verilator has no warning: %s', (_, core) => {
  const run = folderWith({ 'core.v': jacobiSvdHdl(core).verilog });
  // That one asks for a file for each module.
  expect(run('verilator', '--lint-only', '-Wall', '-Wno-DECLFILENAME', 'core.v')).toBe('');
});

test('Verilator has no warning about the source files as they are', () => {
  const folder = `${root}/src/fixed/hdl/verilog`;
  const files = readdirSync(folder).map((file) => `${folder}/${file}`);
  expect(
    folderWith({})(
      'verilator',
      '--lint-only',
      '-Wall',
      '--top-module',
      'jacobi_svd',
      ...files.filter((file) => !file.endsWith('_tb.v')),
    ),
  ).toBe('');
});

test.each(
  labelled([
    { rows: 2, cols: 3, complex: true },
    { rows: 3, cols: 4, schedule: 'parallel', preprocess: 'covariance' },
  ]),
)('Yosys makes a netlist without latches, which passes the bench: %s', (_, shape) => {
  const session = new Session({
    ...shape,
    type: { wordLength: 5, fractionLength: 0 },
    iterations: 1,
    guardBits: 1,
    cordicSteps: 5,
  });
  const { verilog, testbench } = session.hdl;
  const run = folderWith({
    'core.v': verilog,
    'bench.v': testbench([session.matrix('random'), session.matrix('saturated')]),
  });
  const script =
    'synth -top jacobi_svd -flatten -noalumacc -run :fine; check -assert; select -assert-none t:*latch*; write_verilog netlist.v';
  expect(run('yosys', '-q', '-p', `read_verilog core.v; ${script}`)).toBe('');
  expect(simulate(run, 'netlist.v', 'bench.v')).toBe('PASS: 2 samples');
});

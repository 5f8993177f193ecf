import { expect, test } from 'vitest';
import { Session } from '../fixed/session';
import { root } from '../support/manual';
import { labelled } from './cores';
import { folderWith, replay, simulate } from './tools';

const type = { wordLength: 32, fractionLength: 23 };

test.each(
  labelled([
    { rows: 16, cols: 8, type, preprocess: 'covariance' },
    { rows: 16, cols: 8, type, preprocess: 'covariance', schedule: 'parallel' },
    { rows: 8, cols: 8, type, schedule: 'parallel' },
    { rows: 7, cols: 9, type, schedule: 'parallel', iterations: 2 },
    { rows: 10, cols: 10, type, schedule: 'parallel', iterations: 1 },
    { rows: 2, cols: 2, type: { wordLength: 256, fractionLength: 0 }, preprocess: 'covariance', iterations: 1 },
  ]),
)('the ports are those of the model: %s', (_, core) => {
  const session = new Session(core);
  session.run([session.matrix('random')], { stalls: 0.3 });
  expect(replay(session)).toBe('equal');
});

test('the command writes a bench that passes', () => {
  const run = folderWith({});
  const flags = '--rows 3 --cols 2 --word-length 12 --fraction-length 6 --complex --iterations 2 --name my_svd';
  expect(run(process.execPath, `${root}/dist/command.mjs`, 'hdl', ...flags.split(' '))).toContain('latency');
  expect(simulate(run, 'hdl/my_svd.v', 'hdl/my_svd_tb.v')).toBe('PASS: 2 samples');
});

test.each([
  ['other bits', 'localparam ROUNDING = 0', 'localparam ROUNDING = 1', /beat \d+: .*FAIL/s],
  ['another latency', 'localparam DRAIN = 5', 'localparam DRAIN = 6', /latency.*FAIL/s],
  ['no answer', 'assign arrived = s_axis_tvalid', 'assign arrived = 0', /FAIL: 0 wrong, 10 missing/],
])('the bench fails a core with %s', (_, right, wrong, report) => {
  const session = new Session({ rows: 2, cols: 2, type, iterations: 1 });
  const { verilog, testbench } = session.hdl;
  const run = folderWith({ 'core.v': verilog.replace(right, wrong), 'bench.v': testbench([session.matrix('random')]) });
  expect(simulate(run, 'core.v', 'bench.v')).toMatch(report);
});

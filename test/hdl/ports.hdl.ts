import { expect, test } from 'vitest';
import { Session } from '../fixed/session';
import { CORES, labelled } from './cores';
import { replay } from './tools';

test.each(labelled(CORES))('the ports are those of the model: %s', (_, core) => {
  const session = new Session(core);
  const matrices = (...kinds) => kinds.map((kind) => session.matrix(kind));
  session.run(matrices('random'), { resetAt: Math.floor(Math.abs(session.random()) * session.hdl.latency) });
  session.run(matrices('random', 'saturated', 'zero'), { stalls: 0.4 });
  session.run(matrices('deficient', 'least'));
  expect(replay(session)).toBe('equal');
});

const TINY = { type: { wordLength: 6, fractionLength: 0 }, iterations: 1, guardBits: 1, cordicSteps: 3 };

test.each(
  labelled([
    { rows: 3, cols: 2 },
    { rows: 2, cols: 2, preprocess: 'covariance' },
  ]),
)('a reset in any cycle leaves nothing behind: %s', (_, shape) => {
  const session = new Session({ ...TINY, ...shape });
  for (let resetAt = 0; resetAt < session.hdl.latency + 20; resetAt++) {
    session.run([session.matrix('saturated')], { resetAt });
    session.run([session.matrix('random')]);
  }
  expect(replay(session)).toBe('equal');
});

test.each(['nearest', 'floor', 'convergent', 'zero'])(
  'a datapath of 2 bits keeps to the model, rounding by %s',
  (rounding) => {
    const type = { wordLength: 2, fractionLength: 0, rounding };
    const session = new Session({ rows: 3, cols: 3, type, guardBits: 0, iterations: 30 });
    session.run([session.matrix('saturated'), session.matrix('least')]);
    expect(replay(session)).toBe('equal');
  },
);

test('the comparison notices a wrong rounding', () => {
  const session = new Session({ ...TINY, rows: 3, cols: 3 });
  session.run([session.matrix('random')]);
  expect(replay(session, session.hdl.verilog.replace('localparam ROUNDING = 0', 'localparam ROUNDING = 1'))).toMatch(
    /^cycle/,
  );
});

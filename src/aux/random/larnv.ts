import { cos, log, sin } from '../../core/elementary';
import { rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import { COMPLEX, type Scalar, scalar } from '../../core/scalar';
import type { Vector } from '../../core/views';
import { seed } from './arguments';
import { type Stream, withStream } from './method/stream';

const UNIFORM = 1;
const SYMMETRIC = 2;
export const NORMAL = 3;
const DISC = 4;

/** The elements that one batch of uniform numbers serves. */
const BATCH = 64;

export function larnv(distribution: number, stream: Stream, x: Vector): void {
  const draws = COMPLEX || distribution === NORMAL ? 2 : 1;
  for (let i = 0; i < x.length; i++) {
    const at = draws * (i % BATCH);
    const u = stream.nextInBatch(at);
    x.set(i, transform(distribution, u, draws === 2 ? stream.nextInBatch(at + 1) : 0));
  }
}

function transform(distribution: number, u: number, v: number): Scalar {
  if (distribution === UNIFORM) return scalar(u, v);
  if (distribution === SYMMETRIC) return scalar(2 * u - 1, 2 * v - 1);
  // The normal distribution is that of Box and Muller.
  const radius = distribution === NORMAL ? Math.sqrt(-2 * log(u)) : distribution === DISC ? Math.sqrt(u) : 1;
  const angle = angleOf(v);
  return scalar(radius * cos(angle), COMPLEX ? radius * sin(angle) : 0);
}

/** Rounded as in the reference, since that moves a sine by several ulps. */
export function angleOf(turns: number): number {
  return rounded(rounded(2 * Math.PI) * turns);
}

routine({ s: 'slarnv', d: 'dlarnv', c: 'clarnv', z: 'zlarnv' }, 'Draws a vector of random numbers.')
  .integer(
    'idist',
    COMPLEX
      ? 'Both parts are uniform in (0, 1) (1), uniform in (-1, 1) (2) or standard normal (3); or the numbers are uniform on the unit disc (4) or circle (5).'
      : 'The numbers are uniform in (0, 1) (1), uniform in (-1, 1) (2) or standard normal (3).',
  )
  .require('idist', ({ idist }) => idist >= 1 && idist <= (COMPLEX ? 5 : 3), COMPLEX ? 'from 1 to 5' : 'from 1 to 3')
  .with(seed)
  .count('n', 'Elements of x.')
  .vector('x', 'out', ({ n }) => n, 'The numbers.', { whole: true })
  .skips(({ n }) => n === 0)
  .inPlace()
  .runs(({ idist, iseed, x }) => withStream(iseed, (stream) => larnv(idist, stream, x)));

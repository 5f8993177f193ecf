import { routine } from '../../core/routine';
import type { Vector } from '../../core/views';
import { reverseCommunication } from './arguments';
import { DONE, advance, isUnderWay, needsAdjoint } from './method/estimate';

interface Exchange {
  est: number;
  kase: number;
}

/** One step of the estimator. `state` is its stage, its column counted from 1, and its iteration. */
export function lacn2(
  v: Vector,
  x: Vector,
  signs: Int32Array | null,
  { est, kase }: Exchange,
  state: Int32Array,
): Exchange {
  if (x.length === 0) return { est: 0, kase: 0 };
  if (kase === 0) state.fill(DONE);
  const ascent = { stage: state[0], column: state[1] - 1, iteration: state[2], estimate: est };
  advance(ascent, x, signs, v);
  state.set([ascent.stage, ascent.column + 1, ascent.iteration]);
  return { est: ascent.estimate, kase: ascent.stage === DONE ? 0 : needsAdjoint(ascent) ? 2 : 1 };
}

export function canResume(state: ArrayLike<number>, n: number): boolean {
  return isUnderWay({ stage: state[0], column: state[1] - 1, iteration: state[2], estimate: 0 }, n);
}

routine(
  { s: 'slacn2', d: 'dlacn2', c: 'clacn2', z: 'zlacn2' },
  'Estimates the 1-norm of a square matrix A from products that the caller computes.',
)
  .with(reverseCommunication)
  .integers('isave', 'inout', () => 3, 'State between the calls.')
  .require(
    'isave',
    ({ n, kase, isave }) => kase === 0 || canResume(isave, n),
    'what the last call left, unless kase is 0',
  )
  .runs(({ v, x, isgn, est, kase, isave }) => lacn2(v, x, isgn ?? null, { est, kase }, isave));

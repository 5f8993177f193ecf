import { makePositiveReflector } from '../../aux/reflectors/larfgp';
import { scaleUpper } from '../../aux/scaling/method/safe-range';
import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { blockedReflectors, columnWork, qrFactorization } from './arguments';
import { triangularize } from './geqrf';
import { QUARTER_RANGE, confine } from './method/guards';

/** The vectors of these reflectors can be as long as 1 / ULP, so they need more room than `factorSafely` makes. */
export function factorPositively(factor: typeof triangularize, a: Matrix, tau: Vector): void {
  const undo = confine(a, -2 * QUARTER_RANGE, 2 * QUARTER_RANGE);
  factor(a, tau, makePositiveReflector);
  scaleUpper(a, undo);
}

routine(
  { s: 'sgeqrfp', d: 'dgeqrfp', c: 'cgeqrfp', z: 'zgeqrfp' },
  'Factors A = Q R with Householder reflectors, so that the diagonal of R is not negative.',
)
  .with(qrFactorization)
  .with(columnWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => factorPositively(triangularize, a, tau));

import { QR_CROSSOVER } from '../../core/blocking';
import { routine } from '../../core/routine';
import { im, re } from '../../core/scalar';
import { TINY_MATRIX } from '../../core/tuning';
import type { Matrix, Vector } from '../../core/views';
import { applyReflectors } from '../../kernels/hessenberg';
import { TinyReflector } from '../../kernels/tiny';
import { type Side, type Trans, reversedFor } from '../qr/method/mirrors';
import { ormqr } from '../qr/ormqr';
import { REFLECTORS, multiplication, multiplied } from './arguments';
import { type Uplo, asLower, inSteps } from './method/mirror';

/**
 * C = Q C, for a C that is far from overflow. All lie in scratch, with contiguous columns, and the coefficients are in the
 * order of the steps.
 */
export function transformVectors(uplo: Uplo, a: Matrix, steps: Vector, c: Matrix): void {
  const lower = asLower(uplo, a);
  if (a.cols <= QR_CROSSOVER && applyReflectors(lower, steps, c, uplo === 'U')) return;
  if (a.cols * a.cols >= TINY_MATRIX) return ormtr('L', uplo, 'N', a, inSteps(uplo, steps), c);
  const target = uplo === 'L' ? c : c.reversedRows();
  const reflector = new TinyReflector();
  reflector.stride = lower.rowStride;
  for (let j = steps.length - 1; j >= 0; j--) {
    reflector.tauRe = re(steps.get(j));
    reflector.tauIm = im(steps.get(j));
    reflector.offset = lower.at(j + 1, j);
    reflector.length = steps.length - j;
    reflector.apply(c.data, 1, 1, target.at(j + 1, 0), target.rowStride, c.colStride, c.cols);
  }
}

export function ormtr(side: Side, uplo: Uplo, trans: Trans, a: Matrix, tau: Vector, c: Matrix): void {
  const reflectors = asLower(uplo, a).block(1, 0, tau.length, tau.length);
  const target = uplo === 'L' ? c : reversedFor(side, c);
  ormqr(side, trans, reflectors, inSteps(uplo, tau), side === 'L' ? target.from(1, 0) : target.from(0, 1));
}

routine(
  { s: 'sormtr', d: 'dormtr', c: 'cunmtr', z: 'zunmtr' },
  'Multiplies a matrix by the Q of sytrd (hetrd in complex).',
)
  .with(multiplication)
  .matrix('a', 'lda', 'in', ({ side, m, n }) => [side === 'L' ? m : n, side === 'L' ? m : n], REFLECTORS, {
    part: ({ uplo }) => uplo,
  })
  .with(multiplied)
  .workSize('lwork', 'work', ({ side, m, n }) => Math.max(1, side === 'L' ? n : m), {
    asks: ({ side, m, n }) => 32 * Math.max(1, side === 'L' ? n : m),
  })
  .info()
  .runs(({ side, uplo, trans, a, tau, c }) => ormtr(side, uplo, trans, a, tau, c));

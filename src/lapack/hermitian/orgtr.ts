import { storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { ONE, ZERO } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { copyVector, fillVector } from '../../kernels/copy';
import { orgqr } from '../qr/orgqr';
import { REFLECTORS, givenCoefficients } from './arguments';
import { type Uplo, asLower, inSteps } from './method/mirror';

/** One column further right, the reflectors are those of a QR factorization of all but the first row and column. */
export function orgtr(uplo: Uplo, a: Matrix, tau: Vector): void {
  const q = asLower(uplo, a);
  for (let j = q.cols - 1; j > 0; j--) copyVector(q.column(j - 1, j), q.column(j, j));
  fillVector(q.row(0), ZERO);
  fillVector(q.column(0), ZERO);
  q.set(0, 0, ONE);
  orgqr(q.from(1, 1), inSteps(uplo, tau));
}

routine({ s: 'sorgtr', d: 'dorgtr', c: 'cungtr', z: 'zungtr' }, 'Forms the Q of sytrd (hetrd in complex).')
  .with(storedTriangle)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], `${REFLECTORS} Afterwards Q.`, {
    part: ({ uplo }) => uplo,
    storedPart: () => 'A',
  })
  .with(givenCoefficients)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, n - 1), { asks: ({ n }) => 32 * Math.max(1, n - 1) })
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ uplo, a, tau }) => orgtr(uplo, a, tau));

import { storedTriangle, triangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { MINUS_ONE, type Scalar, ZERO, conj, isZero, mul, re, scalar } from '../../core/scalar';
import { scratchVector } from '../../core/scratch';
import type { Vector } from '../../core/views';
import { symv } from '../../blas/level2/symv';
import { cloneVector } from '../../kernels/copy';
import { addRankTwo } from '../../kernels/hermitian';
import { axpy, dot } from '../../kernels/vector';
import { HERMITIAN } from './arguments';

/** Turns w = tau A v into the vector for which H^H A H = A - v w^H - w v^H, where H = I - tau v v^H. */
export function balance(tau: Scalar, v: Vector, w: Vector): void {
  axpy(scalar(-re(mul(tau, dot(w.conjugate(), v))) / 2), v, w);
}

/** A = H^H A H. w is room for a vector. */
export function reflectBothSides(tau: Scalar, v: Vector, a: Band, w: Vector): void {
  symv(tau, a, v, ZERO, w);
  balance(tau, v, w);
  addRankTwo(MINUS_ONE, v, w, a);
}

routine(
  { s: 'slarfy', d: 'dlarfy', c: 'clarfy', z: 'zlarfy' },
  `Applies the reflector H = I - tau v v^H to both sides of a ${HERMITIAN} matrix: C = H C H^H.`,
)
  .with(storedTriangle)
  .strided('v', 'incv', 'in', ({ n }) => n, 'v.')
  .require('incv', ({ incv }) => incv !== 0, 'other than 0')
  .scalar('tau', 'The coefficient of H. With 0, no array is referenced.')
  .with(triangle('c', 'inout', 'A triangle of C; afterwards that of the product.', true))
  .workspace('work')
  .skips(({ n, tau }) => n === 0 || isZero(tau))
  .runs(({ uplo, n, v, tau, c }) =>
    reflectBothSides(conj(tau), cloneVector(v), fullTriangle(uplo, c), scratchVector(n)),
  );

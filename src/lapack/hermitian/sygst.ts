import { mirrorTriangle, settleDiagonal, symm, updateTriangle } from '../../blas/level3/method/symmetric';
import { type Triangle, splitPoint } from '../../blas/level3/method/triangular';
import { trmm } from '../../blas/level3/trmm';
import { trsm } from '../../blas/level3/trsm';
import { triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO, scalar } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { byColumns, clone } from '../../kernels/copy';
import { axpy } from '../../kernels/vector';
import { CHOLESKY, CONGRUENT, congruence } from './arguments';
import type { Uplo } from './method/mirror';
import { CONGRUENCE_LEAF } from './tuning';

export function factorOf(l: Matrix, isAdjoint: boolean): Triangle {
  return { matrix: isAdjoint ? l.adjoint() : l, upper: isAdjoint, unit: false };
}

function transformWhole(inverts: boolean, a: Matrix, l: Matrix): void {
  mirrorTriangle('C', 'L', a);
  (inverts ? trsm : trmm)('L', factorOf(l, !inverts), ONE, a);
  (inverts ? trsm : trmm)('R', factorOf(l, inverts), ONE, a);
  settleDiagonal('C', a);
}

function addTo(x: Matrix, y: Matrix): void {
  for (let j = 0; j < x.cols; j++) axpy(ONE, x.column(j), y.column(j));
}

/**
 * A = L^-1 A L^-H if it `inverts`, or else A = L^H A L, on the lower triangle and by halves. Adding the mixed term in two
 * equal parts, around the update of the other diagonal block, makes that update Hermitian.
 */
function transform(inverts: boolean, a: Matrix, l: Matrix): void {
  if (a.cols <= CONGRUENCE_LEAF) return transformWhole(inverts, a, l);
  const k = splitPoint(a.cols);
  const [[a11, a21, a22], [l11, l21, l22]] = [a, l].map((x) => [
    x.block(0, 0, k, k),
    x.block(k, 0, x.rows - k, k),
    x.from(k, k),
  ]);
  transform(inverts, a11, l11);

  const start = mark();
  const half = scratchMatrix(a21.rows, k);
  (inverts ? trsm : trmm)('R', factorOf(l11, inverts), ONE, a21);
  symm('C', inverts ? 'R' : 'L', 'L', scalar(inverts ? -0.5 : 0.5), inverts ? a11 : a22, l21, ZERO, half);
  addTo(half, a21);
  for (const [x, y] of [
    [a21, l21],
    [l21, a21],
  ]) {
    updateTriangle('C', 'L', inverts ? 'N' : 'C', inverts ? MINUS_ONE : ONE, x, y, ONE, inverts ? a22 : a11);
  }
  addTo(half, a21);
  (inverts ? trsm : trmm)('L', factorOf(l22, !inverts), ONE, a21);
  release(start);

  transform(inverts, a22, l22);
}

/** For 'U' it solves the conjugate problem, whose lower triangles are the transposes. It may overwrite the other triangle. */
export function sygst(itype: number, uplo: Uplo, a: Matrix, b: Matrix): void {
  if (uplo === 'L') return transform(itype === 1, a, b);
  byColumns(a.transposed(), (lower) => transform(itype === 1, lower, clone(b.transposed())));
}

routine(
  { s: 'ssygst', d: 'dsygst', c: 'chegst', z: 'zhegst' },
  'Turns a definite generalized eigenproblem into a standard one, C y = lambda y, with the factor of B from potrf.',
)
  .with(congruence)
  .with(triangle('a', 'inout', CONGRUENT, true))
  .with(triangle('b', 'in', CHOLESKY, true))
  .info()
  .skips(({ n }) => n === 0)
  .blocked(CONGRUENCE_LEAF)
  .runs(({ itype, uplo, a, b }) => sygst(itype, uplo, a, b));

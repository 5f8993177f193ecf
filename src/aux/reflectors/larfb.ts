import { gemm } from '../../blas/level3/gemm';
import { fragment, routine } from '../../core/routine';
import { COMPLEX, MINUS_ONE, ONE, ZERO } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import type { Matrix, MatrixOperand } from '../../core/views';
import { clone, liesByRows } from '../../kernels/copy';
import { asForwardColumns, reflectorStorage, unpackReflectors, unpackUpper } from './larft';

/** C = (I - V T V^H) C. For the adjoint pass T^H; for C (I - V T V^H) pass conj(V), T^T and C^T. */
export function larfb(v: MatrixOperand, t: MatrixOperand, c: Matrix): void {
  const start = mark();
  const projection = scratchLike(c, v.cols);
  const weights = scratchLike(c, v.cols);
  gemm(ONE, v.adjoint(), c, ZERO, projection);
  gemm(ONE, t, projection, ZERO, weights);
  gemm(MINUS_ONE, v, weights, ONE, c);
  release(start);
}

/** Rows as long as C's that lie as C's do, so that no product has to transpose C. */
export function scratchLike(c: Matrix, rows: number): Matrix {
  return liesByRows(c) ? scratchMatrix(c.cols, rows).transposed() : scratchMatrix(rows, c.cols);
}

export const blockProduct = fragment()
  .flag('side', 'LR', "Multiplies C from the left ('L') or the right ('R').")
  .flag('trans', COMPLEX ? 'NC' : 'NTC', "Applies H ('N') or its adjoint ('C'; in real also 'T').");

export const givenBlock = fragment<{ side: 'L' | 'R'; storev: 'C' | 'R'; m: number; n: number; k: number }>()
  .matrix(
    'v',
    'ldv',
    'in',
    ({ side, storev, m, n, k }) => [
      storev === 'R' ? k : side === 'L' ? m : n,
      storev === 'C' ? k : side === 'L' ? m : n,
    ],
    'The vectors V, as direct and storev say.',
    { lenient: true },
  )
  .matrix('t', 'ldt', 'in', ({ k }) => [k, k], 'The triangle T, upper (forwards) or lower.', { lenient: true });

routine(
  { s: 'slarfb', d: 'dlarfb', c: 'clarfb', z: 'zlarfb' },
  'Applies the block reflector H = I - V T V^H, or its adjoint, to a matrix.',
)
  .with(blockProduct)
  .with(reflectorStorage)
  .count('m', 'Rows of C.')
  .count('n', 'Columns of C.')
  .count('k', 'The number of reflectors.')
  .require('k', ({ side, m, n, k }) => k <= (side === 'L' ? m : n) || m === 0 || n === 0, 'at most the order of H')
  .with(givenBlock)
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the product.', { lenient: true })
  .workspace('work')
  .integer('ldwork', 'Not used.')
  .skips(({ m, n, k }) => m === 0 || n === 0 || k === 0)
  .runs(({ side, trans, direct, storev, v, t, c }) => {
    const vectors = unpackReflectors(asForwardColumns(direct, storev, v));
    const upper = unpackUpper(direct === 'F' ? t : t.reversed());
    const ordered = direct === 'F' ? vectors : clone(vectors.reversedRows());
    const middle = trans === 'N' ? upper : upper.adjoint();
    if (side === 'L') larfb(ordered, middle, c);
    else larfb(ordered.conjugate(), middle.transposed(), c.transposed());
  });

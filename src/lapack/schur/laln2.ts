import { complex, real } from '../../core/precision';
import { routine } from '../../core/routine';
import type { RealMatrix } from '../../core/views';
import { type ScaledSolution, solveShiftedBlock } from './method/small-systems';

/**
 * Solves (ca A - w diag(d1, d2)) X = scale B for A of order 1 or 2, with no pivot below smin. If B has two columns,
 * they are real and imaginary parts; otherwise wi is ignored. X may be B.
 */
export function laln2(
  smin: number,
  ca: number,
  a: RealMatrix,
  d1: number,
  d2: number,
  b: RealMatrix,
  wr: number,
  wi: number,
  x: RealMatrix,
): ScaledSolution {
  return b.cols === 1
    ? real(solveShiftedBlock)(smin, ca, a, d1, d2, b, wr, x)
    : complex(solveShiftedBlock)(smin, ca, a, d1, d2, b, { re: wr, im: wi }, x);
}

routine({ s: 'slaln2', d: 'dlaln2' }, 'Solves (ca op(A) - w D) X = scale B of order 1 or 2, without overflow.')
  .boolean('ltrans', 'Whether op(A) is the transpose of A.')
  .integer('na', 'The order of A.')
  .require('na', ({ na }) => na === 1 || na === 2, '1 or 2')
  .integer('nw', '1 if w, B and X are real; 2 if they are complex.')
  .require('nw', ({ nw }) => nw === 1 || nw === 2, '1 or 2')
  .real('smin', 'A smaller pivot is replaced by this.')
  .real('ca', 'The factor on A.')
  .realMatrix('a', 'lda', 'in', ({ na }) => [na, na], 'A.', { lenient: true })
  .real('d1', 'The first element of the diagonal matrix D.')
  .real('d2', 'The second, if na = 2.')
  .realMatrix('b', 'ldb', 'in', ({ na, nw }) => [na, nw], 'B: its real parts, then any imaginary ones.', {
    lenient: true,
  })
  .real('wr', 'The real part of w.')
  .real('wi', 'Its imaginary part, if nw = 2.')
  .realMatrix('x', 'ldx', 'out', ({ na, nw }) => [na, nw], 'X, in the form of B.', { lenient: true })
  .output('scale', 'real', 'At most 1; less where X would overflow.')
  .output('xnorm', 'real', 'The largest row sum of the array x.')
  .info('1 if a pivot was replaced by smin.')
  .inPlace()
  .sample({ na: 2, nw: 2, smin: 0.001 })
  .runs(({ ltrans, smin, ca, a, d1, d2, b, wr, wi, x }) =>
    laln2(smin, ca, ltrans ? a.transposed() : a, d1, d2, b, wr, wi, x),
  );

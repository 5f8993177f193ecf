import { ULP, rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import { re, scalar } from '../../core/scalar';
import type { Matrix, MatrixOperand } from '../../core/views';
import { LEAST, sizeOfBlock, smallSylvester } from './method/small-sylvester';
import type { ScaledSolution } from './method/small-systems';

function lasy2(left: MatrixOperand, sign: number, right: MatrixOperand, b: MatrixOperand, x: Matrix): ScaledSolution {
  const { rows, cols } = b;
  if (rows === 0 || cols === 0) return { scale: 1, xnorm: 0, info: 0 };
  const size = rows * cols === 1 ? 0 : Math.max(sizeOfBlock(left, 0, rows), sizeOfBlock(right, 0, cols));
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) smallSylvester.x[i + rows * j] = re(b.get(i, j));
  const scale = smallSylvester.solve(left, 0, rows, sign, right, 0, cols, Math.max(ULP * size, LEAST));
  let xnorm = 0;
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < cols; j++) {
      const element = rounded(smallSylvester.x[i + rows * j]);
      x.set(i, j, scalar(element));
      sum += Math.abs(element);
    }
    xnorm = Math.max(xnorm, sum);
  }
  return { scale, xnorm, info: Number(smallSylvester.perturbed) };
}

routine(
  { s: 'slasy2', d: 'dlasy2' },
  "Solves Sylvester's equation op(TL) X + isgn X op(TR) = scale B for orders up to 2.",
)
  .boolean('ltranl', 'Whether op(TL) is the transpose of TL.')
  .boolean('ltranr', 'Likewise for TR.')
  .integer('isgn', 'The sign in the equation.')
  .require('isgn', ({ isgn }) => isgn === 1 || isgn === -1, '1 or -1')
  .integer('n1', 'The order of TL.')
  .require('n1', ({ n1 }) => n1 >= 0 && n1 <= 2, '0, 1 or 2')
  .integer('n2', 'The order of TR.')
  .require('n2', ({ n2 }) => n2 >= 0 && n2 <= 2, '0, 1 or 2')
  .matrix('tl', 'ldtl', 'in', ({ n1 }) => [n1, n1], 'TL.', { lenient: true, used: ({ n2 }) => n2 > 0 })
  .matrix('tr', 'ldtr', 'in', ({ n2 }) => [n2, n2], 'TR.', { lenient: true, used: ({ n1 }) => n1 > 0 })
  .matrix('b', 'ldb', 'in', ({ n1, n2 }) => [n1, n2], 'B.', { lenient: true })
  .output('scale', 'real', 'At most 1; less where X would overflow.')
  .matrix('x', 'ldx', 'out', ({ n1, n2 }) => [n1, n2], 'X.', { lenient: true })
  .output('xnorm', 'real', 'The largest row sum of X.')
  .info('1 if the equation was nearly singular, and has been perturbed.')
  .inPlace()
  .sample({ isgn: 1, n1: 2, n2: 2 })
  .runs(({ ltranl, ltranr, isgn, tl, tr, b, x }) =>
    lasy2(ltranl ? tl.transposed() : tl, isgn, ltranr ? tr.transposed() : tr, b, x),
  );

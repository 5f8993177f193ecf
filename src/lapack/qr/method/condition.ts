import { lacpy } from '../../../aux/storage/lacpy';
import { abs, phase, scalar } from '../../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, MatrixOperand, Vector } from '../../../core/views';
import { divideReal } from '../../../kernels/divide';
import { sumOfModuli } from '../../../kernels/moduli';
import { norm2 } from '../../../kernels/norms';
import { substitute } from '../../../kernels/substitution';

/**
 * An estimate of sqrt(|(S^H S)^-1|_1), where S is the upper triangle of R with unit columns. Within a factor of n^(1/4)
 * that is |S^-1|_2. It is Inf if S is singular to working precision.
 */
export function scaledCondition(r: MatrixOperand): number {
  const start = mark();
  const s = scratchMatrix(r.cols, r.cols);
  lacpy('U', r.sliceRows(0, r.cols), s);
  for (let j = 0; j < s.cols; j++) divideReal(s.column(j, 0, j + 1), norm2(s.column(j, 0, j + 1)));
  const estimate = estimateInverseGram(s, scratchVector(s.cols));
  release(start);
  return Number.isNaN(estimate) ? Infinity : Math.sqrt(estimate);
}

/** Hager's gradient ascent, with Higham's extra trial for the matrices that mislead it. */
function estimateInverseGram(s: Matrix, x: Vector): number {
  const n = x.length;
  const solve = (): number => {
    substitute(false, false, s.adjoint(), x.asColumn());
    substitute(true, false, s, x.asColumn());
    return sumOfModuli(x);
  };
  const gain = (element: (i: number) => number): number => {
    for (let i = 0; i < n; i++) x.set(i, scalar(element(i)));
    const size = sumOfModuli(x);
    return solve() / size;
  };

  let estimate = gain(() => 1);
  for (let step = 0; step < 4; step++) {
    for (let i = 0; i < n; i++) x.set(i, phase(x.get(i)));
    solve();
    let steepest = 0;
    for (let i = 1; i < n; i++) if (abs(x.get(i)) > abs(x.get(steepest))) steepest = i;
    const next = gain((i) => Number(i === steepest));
    if (next <= estimate) break;
    estimate = next;
  }
  return Math.max(
    estimate,
    gain((i) => (i % 2 === 0 ? 1 : -1) * (n + i)),
  );
}

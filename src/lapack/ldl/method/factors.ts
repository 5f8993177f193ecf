/** The one form of a factorization from which solves, inverses and estimates start. */
import { trsm } from '../../../blas/level3/trsm';
import { ONE, div, isZero } from '../../../core/scalar';
import { scratchVector } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { byColumns } from '../../../kernels/copy';
import { divide } from '../../../kernels/divide';
import { divideInOneCall } from '../../../kernels/indefinite';
import { interchangeRows } from '../../../kernels/interchanges';
import { onSimd } from '../../../kernels/simd';
import { isTinyTriangle } from '../../../kernels/tiny-product';
import { toTriangle } from './formats';
import { divideByPair } from './pair';
import { type PivotRule, type Steps, cloneInStepOrder, readPivots, renumbered, vectorInStepOrder } from './steps';
import { type Symmetry, facing, mirrored } from './symmetry';

/** P A P^T = L D L', for A in the order of the steps. */
export interface Ldl {
  symmetry: Symmetry;
  uplo: 'U' | 'L';
  /** The diagonal of D, and under it the unit triangle L. The rest is arbitrary. */
  l: Matrix;
  /** The subdiagonal of D, where a pair starts. */
  e: Vector;
  steps: Steps;
}

/** From what sytrf or sytrf_rook has left, which is not changed. */
export function fromProduct(symmetry: Symmetry, rule: PivotRule, uplo: 'U' | 'L', a: Matrix, ipiv: Int32Array): Ldl {
  const [l, e, steps] = [cloneInStepOrder(uplo, a), scratchVector(a.cols), readPivots(rule, uplo, ipiv)];
  toTriangle(steps, l, e);
  return { symmetry, uplo, l, e, steps };
}

/** From what sytrf_rk has left, which is not changed. */
export function fromTriangle(symmetry: Symmetry, uplo: 'U' | 'L', a: Matrix, e: Vector, ipiv: Int32Array): Ldl {
  const steps = readPivots('rook', uplo, ipiv);
  return { symmetry, uplo, l: cloneInStepOrder(uplo, a), e: vectorInStepOrder(uplo, e), steps };
}

/** The row of A, counted from 1, of the first step whose 1 x 1 pivot is zero; or 0. */
export function firstZeroPivot({ uplo, l, steps }: Pick<Ldl, 'uplo' | 'l' | 'steps'>): number {
  for (let k = 0; k < l.cols; k++)
    if (steps.sizes[k] === 1 && isZero(l.get(k, k))) return renumbered(uplo, l.cols, k + 1);
  return 0;
}

/** B = D^-1 B. If B is lower triangular, the zeros that stay zeros are left out. */
export function divideByBlocks({ symmetry, l, e, steps }: Ldl, b: Matrix, isLower = false): void {
  if (onSimd(b)) return divideInOneCall(symmetry, l.diagonal(), e, steps.sizes, b, isLower);
  for (let k = 0; k < b.rows; k += steps.sizes[k]) {
    const end = isLower ? k + steps.sizes[k] : b.cols;
    const first = l.get(k, k);
    if (steps.sizes[k] === 1) {
      if (end === 1) b.set(k, 0, div(b.get(k, 0), first));
      else divide(b.row(k, 0, end), first);
    } else {
      const second = l.get(k + 1, k + 1);
      divideByPair(first, facing(symmetry, e.get(k)), e.get(k), second, b.row(k, 0, end), b.row(k + 1, 0, end));
    }
  }
}

/** B = A^-1 B. */
export function solve(ldl: Ldl, b: Matrix): void {
  if (b.rows === 0 || b.cols === 0) return;
  const x = ldl.uplo === 'U' ? b.reversedRows() : b;
  if (isTinyTriangle(ldl.l, x)) solveInStepOrder(ldl, x);
  else byColumns(x, (columns) => solveInStepOrder(ldl, columns));
}

function solveInStepOrder(ldl: Ldl, x: Matrix): void {
  const { symmetry, l, steps } = ldl;
  interchangeRows(x, 1, x.rows, steps.rows, 1);
  trsm('L', { matrix: l, upper: false, unit: true }, ONE, x);
  divideByBlocks(ldl, x);
  trsm('L', { matrix: mirrored(symmetry, l), upper: true, unit: true }, ONE, x);
  interchangeRows(x, 1, x.rows, steps.rows, -1);
}

import { EPS, real } from '../../core/precision';
import { mark, release, scratchIntegers, scratchRealMatrix } from '../../core/real-scratch';
import { routine } from '../../core/routine';
import type { Matrix, RealMatrix, RealVector } from '../../core/views';
import { copy, fill } from '../../kernels/copy';
import { countUpTo } from '../../kernels/sturm';
import { readValues } from '../../kernels/values';
import { givenTridiagonal, tridiagonalOrder } from './arguments';
import { inverseIteration } from './method/inverse-iteration';
import { byInverseIteration } from './method/methods';
import { type Block, CEILING, type Tridiagonal, readTridiagonal, scaleValues, takeBlock } from './method/tridiagonal';
import { asScalars } from './method/vectors';
import { residualBound } from './method/verification';

/** Beside a largest element of about 1, a value further than this from its eigenvalue is reported. */
const FAR = Math.sqrt(EPS);

/** The positions of distinct eigenvalues for increasing estimates: the first that is within rounding, or the nearest. */
function matchPositions(block: Block, estimates: Float64Array): Int32Array {
  const { d, e } = block;
  const positions = scratchIntegers(estimates.length);
  estimates.forEach((estimate, j) => {
    const free = j === 0 ? 0 : positions[j - 1] + 1;
    let first = free;
    for (let radius = residualBound(block) / 4; radius < 2 * CEILING; radius *= 2) {
      first = Math.max(free, countUpTo(d, e, estimate - radius));
      if (countUpTo(d, e, estimate + radius) > first) break;
    }
    positions[j] = Math.min(first, d.length - estimates.length + j);
  });
  return positions;
}

/** Returns the columns that failed. Where the given values will not do, it finds the eigenvalues that they stand for. */
function solveBlock(block: Block, w: RealVector, z: RealMatrix): number[] {
  const [given, values] = [readValues(w), readValues(w)];
  scaleValues(given, -block.undo);
  if (z.rows === 1) z.set(0, 0, 1);
  if (z.rows === 1 || inverseIteration(block, given, z)) return [];
  const positions = matchPositions(block, given);
  const isFound = byInverseIteration(block, { positions, values, z, roundedFrom: Infinity });
  return Array.from(values.keys()).filter((j) => !isFound || !(Math.abs(values[j] - given[j]) <= FAR));
}

function stein(
  t: Tridiagonal,
  w: RealVector,
  iblock: Int32Array,
  isplit: Int32Array,
  z: Matrix,
  ifail: Int32Array,
): number {
  const vectors = scratchRealMatrix(z.rows, z.cols);
  real(fill)(vectors, 0);
  ifail.fill(0);
  let failures = 0;
  for (let first = 0, end = 1; end <= w.length; end++) {
    if (iblock[end] === iblock[first]) continue;
    const start = mark();
    const k = iblock[first] - 1;
    const block = takeBlock(t, k === 0 ? 0 : isplit[k - 1], isplit[k]);
    const own = vectors.block(block.first, first, block.d.length, end - first);
    for (const j of solveBlock(block, w.slice(first, end), own)) ifail[failures++] = first + j + 1;
    release(start);
    first = end;
  }
  copy(asScalars(vectors), z);
  return failures;
}

type List = ArrayLike<number>;

/** Whether `holds` of each of the first `length` indices. */
function forAll(length: number, holds: (j: number) => boolean): boolean {
  for (let j = 0; j < length; j++) if (!holds(j)) return false;
  return true;
}

/** Whether no block has more values than rows. */
function fitsBlocks(m: number, iblock: List, isplit: List): boolean {
  return forAll(m, (j) => {
    const rows = isplit[iblock[j] - 1] - (iblock[j] > 1 ? isplit[iblock[j] - 2] : 0);
    return j < rows || iblock[j - rows] !== iblock[j];
  });
}

routine(
  { s: 'sstein', d: 'dstein', c: 'cstein', z: 'zstein' },
  'The eigenvectors of a real symmetric tridiagonal matrix for given eigenvalues, by inverse iteration.',
)
  .with(tridiagonalOrder)
  .with(givenTridiagonal)
  .size('m', 'The number of eigenvalues.')
  .require(
    'm',
    ({ n, m }) => m <= n,
    ({ n }) => `at most n = ${n}`,
  )
  .realVector('w', 'in', ({ m }) => m, "The eigenvalues, as stebz gives them with order = 'B'.")
  .finite('w')
  .integers('iblock', 'in', ({ m }) => m, 'The block of each, counted from 1.')
  .require(
    'iblock',
    ({ n, m, iblock }) => forAll(m, (j) => iblock[j] >= (j === 0 ? 1 : iblock[j - 1]) && iblock[j] <= n),
    'a list of numbers from 1 to n that never decreases',
  )
  .require(
    'w',
    ({ m, w, iblock }) =>
      forAll(m - 1, (j) => iblock[j] !== iblock[j + 1] || !(w[j] > w[j + 1]) || w[j] - w[j + 1] === Infinity),
    'in increasing order within each block',
  )
  .integers('isplit', 'in', ({ m, iblock }) => (m === 0 ? 0 : iblock[m - 1]), 'The last row of each block.')
  .require(
    'isplit',
    ({ n, m, iblock, isplit }) =>
      m === 0 || forAll(iblock[m - 1], (k) => isplit[k] > (k === 0 ? 0 : isplit[k - 1]) && isplit[k] <= n),
    'an increasing list of rows from 1 to n',
  )
  .require(
    'iblock',
    ({ m, iblock, isplit }) => fitsBlocks(m, iblock, isplit),
    'such that no block has more values than rows',
  )
  .matrix('z', 'ldz', 'out', ({ n, m }) => [n, m], 'The orthonormal vectors.', { whole: true })
  .workspace('work', 'real')
  .workspace('iwork', 'integer')
  .integers('ifail', 'out', ({ m }) => m, 'The numbers of the info vectors that failed, and then zeros.')
  .info('i > 0 if i of the values are not eigenvalues to half the working precision, or no method converged for them.')
  .skips(({ m }) => m === 0)
  .scratch(({ n, m }) => 2 * n * m)
  .sample({ d: [4, 4, 4], e: [3, 4], w: [-1, 4, 9], iblock: [1, 1, 1], isplit: [3] })
  .runs(({ d, e, w, iblock, isplit, z, ifail }) => ({
    info: stein(readTridiagonal(d, e), w, iblock, isplit, z, ifail),
  }));

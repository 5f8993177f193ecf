import { lange } from '../../aux/norms/lange';
import { timesPowerOfTwo } from '../../core/floats';
import { ULP, rounded } from '../../core/precision';
import { partsOf } from '../../core/real-parts';
import { fragment, routine } from '../../core/routine';
import { COMPLEX, ZERO, isZero } from '../../core/scalar';
import type { Matrix, RealVector, SplitVector } from '../../core/views';
import { fill } from '../../kernels/copy';
import { allFinite } from '../../kernels/norms';
import { readValues } from '../../kernels/values';
import { vectorSides } from './arguments';
import { underflowLevel } from './method/deflation';
import { inverseIteration } from './method/inverse-iteration';
import { normalizeLargest } from './method/normalization';
import { enterSafeRange } from './method/range';

/** The vectors of one side, and for each column 0 or the eigenvalue, counted from 1, for which it failed. */
interface Vectors {
  v: Matrix;
  failures: Int32Array;
}

/** `splits` says that each eigenvalue belongs to the unreduced block that holds its row. */
function hsein(
  splits: boolean,
  method: 'fresh' | 'given',
  select: Int32Array,
  h: Matrix,
  w: SplitVector,
  left: Vectors | null,
  right: Vectors | null,
): { m: number; info: number } {
  const n = h.rows;
  const undo = enterSafeRange(h);
  let m = 0;
  let info = 0;
  let error = 0;
  for (let k = 0, order = 1, lo = 0, hi = 0; k < n; k += order) {
    order = !COMPLEX && k + 1 < n && w.im.get(k) !== 0 ? 2 : 1;
    if (order === 2) [select[k], select[k + 1]] = [select[k] | select[k + 1], 0];
    if (!select[k]) continue;
    if (k >= hi) {
      for (lo = k; lo > 0 && !(splits && isZero(h.get(lo, lo - 1)));) lo--;
      for (hi = k + 1; hi < n && !(splits && isZero(h.get(hi, hi - 1)));) hi++;
      error = Math.max(ULP * lange('I', h.block(lo, lo, hi - lo, hi - lo)), underflowLevel(n));
    }
    separate(select, w, lo, k, timesPowerOfTwo(error, undo));
    const [wr, wi] = [timesPowerOfTwo(w.re.get(k), -undo), timesPowerOfTwo(w.im.get(k), -undo)];
    // A left vector is the reversed right one of the flipped matrix, for the conjugate eigenvalue.
    const find = ({ v, failures }: Vectors, isLeft: boolean): void => {
      const x = v.sliceColumns(m, m + order);
      const matrix = isLeft ? h.from(lo, lo).adjoint().reversed() : h.block(0, 0, hi, hi);
      const part = isLeft ? x.from(lo, 0).reversedRows() : x.sliceRows(0, hi);
      const hasConverged = inverseIteration(method, matrix, wr, isLeft ? -wi : wi, error, part);
      fill(isLeft ? x.sliceRows(0, lo) : x.from(hi, 0), ZERO);
      normalizeLargest(x);
      failures.fill(hasConverged ? 0 : k + 1, m, m + order);
      if (!hasConverged) info += order;
    };
    if (left) find(left, true);
    if (right) find(right, false);
    m += order;
  }
  return { m, info };
}

/** Moves eigenvalue k away from the selected ones before it, so that their vectors can differ. */
function separate(select: Int32Array, w: SplitVector, lo: number, k: number, distance: number): void {
  let value = w.re.get(k);
  // Each of the others is passed in at most three steps, unless the steps are lost in rounding.
  for (let i = k - 1, steps = 3 * (k - lo); i >= lo && steps > 0; i--) {
    if (!select[i] || Math.abs(w.re.get(i) - value) + Math.abs(w.im.get(i) - w.im.get(k)) >= distance) continue;
    value = rounded(value + distance);
    steps--;
    i = k;
  }
  w.re.set(k, value);
}

/** The columns that the selected vectors take. `wi` is missing in complex. */
function columnsFor(n: number, select: ArrayLike<unknown>, wi: ArrayLike<number> | undefined): number {
  let count = 0;
  for (let k = 0, order = 1; k < n; k += order) {
    order = wi && k + 1 < n && wi[k] !== 0 ? 2 : 1;
    if (select[k] || select[k + order - 1]) count += order;
  }
  return count;
}

function isFiniteWhereSelected(select: Int32Array, { re, im }: SplitVector): boolean {
  const isRead = (k: number): boolean => select[k] === 1 || (!COMPLEX && select[k + 1] === 1 && im.get(k) !== 0);
  return select.every((_, k) => !isRead(k) || (Number.isFinite(re.get(k)) && (!COMPLEX || Number.isFinite(im.get(k)))));
}

function startsAreFinite(select: Int32Array, wi: RealVector | undefined, v: Matrix | null): boolean {
  return !v || allFinite(v.sliceColumns(0, columnsFor(select.length, select, wi && readValues(wi))));
}

const realEigenvalues = fragment<{ n: number }>()
  .realVector('wr', 'inout', ({ n }) => n, 'The real parts of the eigenvalues; close ones are moved apart a little.')
  .realVector('wi', 'in', ({ n }) => n, 'Their imaginary parts. A conjugate pair has adjacent places.')
  .finite('wi');

const complexEigenvalues = fragment<{ n: number }>().vector(
  'w',
  'inout',
  ({ n }) => n,
  'The eigenvalues; close ones are moved apart a little.',
);

routine(
  { s: 'shsein', d: 'dhsein', c: 'chsein', z: 'zhsein' },
  'Selected eigenvectors of a Hessenberg matrix, by inverse iteration.',
)
  .remarks('The vectors are stored and scaled as by trevc.')
  .with(vectorSides)
  .flag(
    'eigsrc',
    'QN',
    "'Q' if the eigenvalues are from hseqr, so that each lies in the block of its row; otherwise 'N'.",
  )
  .flag('initv', 'NU', "Whether vl and vr hold starting vectors ('U') or not ('N').")
  .logicals(
    'select',
    COMPLEX ? 'in' : 'inout',
    'later',
    `The eigenvalues whose vectors are wanted.${COMPLEX ? '' : ' Either flag selects a pair; afterwards only the first is set.'}`,
  )
  .size('n', 'The order of H.')
  .length('select', ({ n }) => n)
  .matrix('h', 'ldh', 'in', ({ n }) => [n, n], 'H.', { part: () => 'H' })
  .finite('h')
  .inReal(realEigenvalues)
  .inComplex(complexEigenvalues)
  .finite(COMPLEX ? 'w' : 'wr', ({ select, w, wr, wi }) =>
    isFiniteWhereSelected(select, COMPLEX ? partsOf(w!) : { re: wr!, im: wi! }),
  )
  .matrix('vl', 'ldvl', 'inout', 'later', 'The left eigenvectors.', { job: ({ side }) => side !== 'R' })
  .matrix('vr', 'ldvr', 'inout', 'later', 'The right eigenvectors.', { job: ({ side }) => side !== 'L' })
  .integer('mm', 'The columns of vl and vr.')
  .shape('vl', ({ n, mm }) => [n, Math.min(n, mm)], { reads: ({ initv }) => initv === 'U' })
  .shape('vr', ({ n, mm }) => [n, Math.min(n, mm)], { reads: ({ initv }) => initv === 'U' })
  .finite('vl', ({ initv, select, wi, vl }) => initv === 'N' || startsAreFinite(select, wi, vl))
  .finite('vr', ({ initv, select, wi, vr }) => initv === 'N' || startsAreFinite(select, wi, vr))
  .require('mm', ({ select, n, wi, mm }) => mm >= columnsFor(n, select, wi), 'at least m')
  .output('m', 'integer', 'The columns that the vectors take.')
  .workspace('work')
  .workspace('rwork', 'real', { only: 'complex' })
  .integers(
    'ifaill',
    'out',
    ({ n, mm }) => Math.min(n, mm),
    'For each column of vl 0, or its eigenvalue if it has not converged.',
    {
      job: ({ side }) => side !== 'R',
    },
  )
  .integers('ifailr', 'out', ({ n, mm }) => Math.min(n, mm), 'Likewise for vr.', { job: ({ side }) => side !== 'L' })
  .info('i > 0 if i columns have not converged.')
  .sample(
    COMPLEX
      ? { n: 2, mm: 2, ldh: 2, h: [2, 0, 1, 0, 1, 0, 2, 0], w: [1, 0, 3, 0] }
      : { n: 2, mm: 2, ldh: 2, h: [2, 1, 1, 2], wr: [1, 3], wi: [0, 0] },
  )
  .runs(({ eigsrc, initv, select, h, w, wr, wi, vl, vr, ifaill, ifailr }) =>
    hsein(
      eigsrc === 'Q',
      initv === 'U' ? 'given' : 'fresh',
      select,
      h,
      COMPLEX ? partsOf(w!) : { re: wr!, im: wi! },
      vl && { v: vl, failures: ifaill! },
      vr && { v: vr, failures: ifailr! },
    ),
  );

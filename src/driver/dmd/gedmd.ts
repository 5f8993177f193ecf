import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { gemm } from '../../blas/level3/gemm';
import { hypot } from '../../core/floats';
import { real } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import { COMPLEX, ONE, ZERO, scalar } from '../../core/scalar';
import { scratchMatrix } from '../../core/scratch';
import type { Matrix, RealVector, SplitVector } from '../../core/views';
import { clone, copy, fillVector } from '../../kernels/copy';
import { divideReal } from '../../kernels/divide';
import { allFinite, largestPartOfMatrix, norm2 } from '../../kernels/norms';
import { axpy } from '../../kernels/vector';
import { tallShape } from '../../lapack/qr/arguments';
import { confine } from '../../lapack/qr/method/guards';
import { geev } from '../schur/geev';
import {
  FAILURES,
  QUERY,
  RESIDUALS,
  SMALL_VECTORS,
  VALUES,
  furtherJobs,
  hasNonzero,
  integerWork,
  leastWork,
  preferredRealWork,
  preferredWork,
  quotientWork,
  scaling,
  truncation,
} from './arguments';
import { decomposeSnapshots, keptCount, scaleSnapshots } from './method/snapshots';

export interface Options {
  jobs: 'N' | 'S' | 'C' | 'Y';
  jobf: 'N' | 'R' | 'E';
  whtsvd: number;
  nrnk: number;
  tol: number;
}

/** Null where not wanted. Z and the exact modes need W, and the residuals need Z. */
export interface Modes {
  /** The singular values of X. */
  values: RealVector;
  eigs: SplitVector;
  w: Matrix | null;
  z: Matrix | null;
  res: RealVector | null;
  b: Matrix | null;
}

export interface Found {
  k: number;
  info: number;
}

/** Drmac, Mezic and Mohr, "Data driven modal decompositions: analysis and enhancements". U replaces X. */
export function gedmd({ jobs, jobf, whtsvd, nrnk, tol }: Options, x: Matrix, y: Matrix, modes: Modes): Found {
  const { rows: m, cols: n } = x;
  const { values, eigs, res, b } = modes;
  const inconsistent = jobs === 'Y' ? scaleSnapshots(y, x, false) : jobs !== 'N' && scaleSnapshots(x, y, jobs === 'C');
  if (!allFinite(x) || largestPartOfMatrix(x) === 0) return { k: 0, info: 2 };
  const undo = confine(x, 0);
  const v = scratchMatrix(n, n);
  const failure = decomposeSnapshots(whtsvd, x, values, v);
  const k = failure > 0 ? 0 : keptCount(values, nrnk, tol);

  // A U = Y V S^-1, and A does not change if X and Y are scaled alike.
  const image = scratchMatrix(m, k);
  const scaled = clone(y);
  scaleByPowerOfTwo(scaled, -undo);
  gemm(ONE, scaled, v.sliceColumns(0, k), ZERO, image);
  for (let j = 0; j < k; j++) divideReal(image.column(j), values.get(j));
  real(scaleByPowerOfTwo)(values.asColumn(), undo);
  if (failure > 0) return { k, info: 2 };

  const u = x.sliceColumns(0, k);
  const quotient = scratchMatrix(k, k);
  gemm(ONE, u.adjoint(), image, ZERO, quotient);
  const w = modes.w && modes.w.block(0, 0, k, k);
  const ritz = { re: eigs.re.slice(0, k), im: eigs.im.slice(0, k) };
  if (!allFinite(quotient) || geev(quotient, ritz, null, w) > 0) return { k, info: 3 };

  const z = modes.z && modes.z.sliceColumns(0, k);
  if (z) gemm(ONE, u, w!, ZERO, z);
  if (jobf === 'R') copy(image, b!);
  if (jobf === 'E') gemm(ONE, image, w!, ZERO, b!.sliceColumns(0, k));
  if (res) {
    gemm(ONE, image, w!, ZERO, y.sliceColumns(0, k));
    formResiduals(z!, ritz, y, res);
  }
  return { k, info: inconsistent ? 4 : 0 };
}

/** Turns A Z into A Z - Z Lambda, and takes its norms. In s and d a conjugate pair shares two columns and their norm. */
function formResiduals(z: Matrix, eigs: SplitVector, product: Matrix, norms: RealVector): void {
  const partner = (j: number): number => (COMPLEX ? j : j + Math.sign(eigs.im.get(j)));
  for (let j = 0; j < z.cols; j++) {
    axpy(scalar(-eigs.re.get(j), -eigs.im.get(j)), z.column(j), product.column(j));
    if (partner(j) !== j) axpy(scalar(eigs.im.get(j)), z.column(partner(j)), product.column(j));
  }
  for (let j = 0; j < z.cols; j++) {
    norms.set(j, hypot(norm2(product.column(j)), partner(j) === j ? 0 : norm2(product.column(partner(j)))));
  }
}

const SUMMARY = 'The dynamic mode decomposition: Ritz pairs of an unknown A, from snapshots X and Y = A X.';
const SINGULAR_VALUES = 'The singular values of the scaled X.';

const problem = fragment()
  .with(scaling)
  .flag('jobz', 'VFN', "Computes the Ritz vectors Z ('V'), only their factors U and W ('F'), or neither ('N').")
  .flag('jobr', 'RN', "Computes the residuals ('R'), or not ('N').")
  .require('jobr', ({ jobz, jobr }) => jobr === 'N' || jobz === 'V', "'N' unless jobz is 'V'")
  .with(furtherJobs)
  .size('m', 'Rows of X and Y.')
  .size('n', 'The number of pairs of snapshots, which are the columns.')
  .with(tallShape)
  .matrix(
    'x',
    'ldx',
    'inout',
    ({ m, n }) => [m, n],
    'X; afterwards its left singular vectors, of which the first k are U.',
    { leastLd: ({ m }) => m },
  )
  .matrix(
    'y',
    'ldy',
    'inout',
    ({ m, n }) => [m, n],
    "Y; afterwards scaled, and for jobr = 'R' with the k residual vectors first.",
    { leastLd: ({ m }) => m },
  )
  .require('x', ({ m, n, x, ldx }) => n === 0 || hasNonzero(x, m, n, ldx), 'other than zero')
  .finite('x')
  .finite('y')
  .with(truncation)
  .splitVector('eigs', ['reig', 'imeig'], 'out', ({ n }) => n, VALUES)
  .matrix('z', 'ldz', 'out', ({ m, n }) => [m, n], 'The k Ritz vectors U W, of norm 1 and stored as by geev.', {
    job: ({ jobz }) => jobz === 'V',
    leastLd: ({ jobz, m }) => (jobz === 'V' ? m : 0),
  })
  .realVector('res', 'out', ({ n }) => n, RESIDUALS, { job: ({ jobr }) => jobr === 'R' })
  .matrix('b', 'ldb', 'out', ({ m, n }) => [m, n], 'The k columns that jobf asks for.', {
    job: ({ jobf }) => jobf !== 'N',
    leastLd: ({ jobf, m }) => (jobf === 'N' ? 0 : m),
  })
  .matrix('w', 'ldw', 'out', ({ n }) => [n, n], SMALL_VECTORS, {
    job: ({ jobz, jobf }) => jobz !== 'N' || jobf === 'E',
    leastLd: ({ n }) => n,
  })
  .with(quotientWork)
  .scratch(({ m, n }) => 3 * m * n + 5 * n * n);

export const NO_SNAPSHOTS: Found = { k: 0, info: 1 };

routine({ s: 'sgedmd', d: 'dgedmd' }, SUMMARY)
  .with(problem)
  .realVector(
    'work',
    'out',
    ({ whtsvd, n }) => (whtsvd === 4 && n > 0 ? n + 2 : n),
    `${SINGULAR_VALUES} With whtsvd = 4, two ones follow. ${QUERY}`,
  )
  .workSize('lwork', 'work', ({ n }) => leastWork(n))
  .answers('work', ({ whtsvd, m, n }) => [leastWork(n), preferredWork(whtsvd, m, n)])
  .with(integerWork)
  .info(FAILURES)
  .runs(({ jobs, jobf, whtsvd, n, x, y, nrnk, tol, eigs, z, res, b, w, work }) => {
    if (n === 0) return NO_SNAPSHOTS;
    real(fillVector)(work.from(n), 1);
    return gedmd({ jobs, jobf, whtsvd, nrnk, tol }, x, y, { values: work.slice(0, n), eigs, w, z, res, b });
  });

routine({ c: 'cgedmd', z: 'zgedmd' }, SUMMARY)
  .with(problem)
  .workspace('zwork')
  .workSize('lzwork', 'zwork', ({ n }) => leastWork(n))
  .answers('zwork', ({ whtsvd, m, n }) => [leastWork(n), preferredWork(whtsvd, m, n)])
  .realVector(
    'rwork',
    'out',
    ({ whtsvd, n }) => (whtsvd === 4 && n > 0 ? n + 2 : n),
    `${SINGULAR_VALUES} With whtsvd = 4, two ones follow.`,
  )
  .workSize('lrwork', 'rwork', ({ n }) => Math.max(1, 3 * n), {
    asks: ({ whtsvd, m, n }) => preferredRealWork(whtsvd, m, n),
  })
  .with(integerWork)
  .info(FAILURES)
  .runs(({ jobs, jobf, whtsvd, n, x, y, nrnk, tol, eigs, z, res, b, w, rwork }) => {
    if (n === 0) return NO_SNAPSHOTS;
    real(fillVector)(rwork.from(n), 1);
    return gedmd({ jobs, jobf, whtsvd, nrnk, tol }, x, y, { values: rwork.slice(0, n), eigs, w, z, res, b });
  });

/** Drmac, "Algorithm 977: A QR-preconditioned QR SVD method for computing the SVD with high accuracy". */
import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { setIdentity } from '../../aux/storage/laset';
import { moderate, scaleUpper } from '../../aux/scaling/method/safe-range';
import { real } from '../../core/precision';
import { routine } from '../../core/routine';
import { scratchMatrix } from '../../core/scratch';
import type { Matrix, RealVector, Vector } from '../../core/views';
import { clone, copy, copyVector, fillVector } from '../../kernels/copy';
import { tallSizes } from '../../lapack/svd/method/jacobi/partial';
import { scaledCondition } from '../../lapack/qr/method/condition';
import { byQrIteration } from '../../lapack/svd/method/methods';
import { denseSvd } from '../../lapack/svd/method/dense';
import { countAbove } from './method/factored-values';
import { BLOCK_FACTOR, askedWork } from './arguments';
import { precondition, restoreLeft, restoreRight } from './method/preconditioner';

interface Jobs {
  joba: string;
  jobp: string;
  jobr: string;
  jobu: string;
}

interface Reports {
  pivots: Int32Array;
  tau: Vector;
  numbers: RealVector;
}

function gesvdq(
  { joba, jobp, jobr, jobu }: Jobs,
  a: Matrix,
  s: RealVector,
  u: Matrix | null,
  vt: Matrix | null,
  reports: Reports,
): { numrank: number; info: number } {
  const n = a.cols;
  if (u) setIdentity(u);
  if (n === 0) return { numrank: 0, info: 0 };
  const undo = moderate(a);
  const factored = precondition(a, jobp === 'P', joba === 'A' ? 'absolute' : joba === 'M' ? 'gap' : 'none');
  const { r, rowExchanges } = factored;
  const condition = joba === 'E' && r.rows === n ? scaledCondition(r) : -1;

  const left = u && u.block(0, 0, r.rows, r.rows);
  const v = vt && scratchMatrix(n, n);
  real(fillVector)(s, 0);
  const { info } =
    jobr === 'T' ? denseSvd(clone(r.adjoint()), s, v, left, byQrIteration) : denseSvd(r, s, left, v, byQrIteration);
  real(scaleByPowerOfTwo)(s.asColumn(), undo);
  const numrank = countAbove(s, 0, 0);
  if (u && jobu !== 'F') restoreLeft(factored, jobu === 'R' ? u.sliceColumns(0, numrank) : u);
  if (v && vt) {
    restoreRight(factored, v);
    copy(v.adjoint(), vt);
  }

  scaleUpper(a, undo);
  copyVector(factored.tau, reports.tau);
  reports.pivots.set(factored.columnOrder.map((j) => j + 1));
  if (rowExchanges) reports.pivots.set(rowExchanges.subarray(0, a.rows - 1), n);
  reports.numbers.set(0, condition);
  reports.numbers.set(1, r.rows === 0 ? -1 : r.rows - numrank);
  return { numrank, info };
}

routine(
  { s: 'sgesvdq', d: 'dgesvdq', c: 'cgesvdq', z: 'zgesvdq' },
  'The SVD A = U S V^H of a tall matrix by gesvd after pivoted QR, which in practice gives small values high relative accuracy.',
)
  .flag(
    'joba',
    'HEAM',
    "Keeps all of R ('H'), also estimates the condition ('E'), or cuts R at the rounding level of A ('A') or at a gap that wide ('M').",
  )
  .flag('jobp', 'PN', "Sorts the rows by size first ('P'), or not ('N').")
  .flag('jobr', 'NT', "Decomposes R ('N') or R^H ('T').")
  .flag(
    'jobu',
    'ASURFN',
    "Computes m left vectors ('A'), n ('S', 'U'), numrank ('R'), the n x n vectors of R ('F'), or none ('N').",
  )
  .flag('jobv', 'AVRN', "Computes n right vectors ('A', 'V'), numrank ('R'), or none ('N').")
  .with(tallSizes)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards its pivoted QR factorization, as geqp3 leaves it.')
  .finite('a')
  .realVector('s', 'out', ({ n }) => n, 'The singular values, in decreasing order.', { whole: true })
  .matrix('u', 'ldu', 'out', ({ jobu, m, n }) => [jobu === 'F' ? n : m, jobu === 'A' ? m : n], 'The left vectors.', {
    job: ({ jobu }) => jobu !== 'N',
    finally: ({ jobu, m, n, numrank }) => [jobu === 'F' ? n : m, jobu === 'A' ? m : jobu === 'R' ? numrank : n],
    whole: true,
  })
  .matrix('v', 'ldv', 'out', ({ n }) => [n, n], 'The rows of V^H.', {
    job: ({ jobv }) => jobv !== 'N',
    finally: ({ jobv, n, numrank }) => [jobv === 'R' ? numrank : n, n],
    whole: true,
  })
  .output('numrank', 'integer', 'The numerical rank: the number of values that are not zero.')
  .integers(
    'iwork',
    'out',
    ({ jobp, m, n }) => (n === 0 ? 0 : jobp === 'P' ? n + m - 1 : n),
    "The column permutation as geqp3 gives it; for job 'P', then the m - 1 row exchanges.",
  )
  .workSize('liwork', 'iwork', ({ jobp, m, n }) => Math.max(1, jobp === 'P' ? n + m - 1 : n))
  .vector(
    'work',
    'out',
    ({ n }) => n,
    'The coefficients of the reflectors in A. A query puts a good size and the least one in two elements.',
  )
  .workSize('lwork', 'work', ({ n }) => Math.max(2, 2 * n), {
    alsoLeast: true,
    asks: ({ jobu, jobv, m, n }) =>
      askedWork(m, n, jobu === 'A', 0) + (jobu === 'N' && jobv === 'N' ? 0 : BLOCK_FACTOR),
  })
  .realVector(
    'rwork',
    'out',
    ({ n }) => (n > 0 ? 2 : 0),
    "For job 'E' at full rank an estimate of the norm of the inverse of A with unit columns, otherwise -1; then the number of values of the kept R that are zero, or -1 if A is.",
  )
  .workSize('lrwork', 'rwork', () => 2)
  .spells({ work: ['work', 'work', 'cwork', 'cwork'], lwork: ['lwork', 'lwork', 'lcwork', 'lcwork'] })
  .info('i > 0 if i elements of a bidiagonal matrix did not converge to zero.')
  .scratch(({ n }) => 4 * n * n)
  .runs(({ joba, jobp, jobr, jobu, a, s, u, v, iwork, work, rwork }) =>
    gesvdq({ joba, jobp, jobr, jobu }, a, s, u, v, { pivots: iwork, tau: work, numbers: rwork }),
  );

import { unpackUpper } from '../../aux/reflectors/larft';
import { realPart } from '../../core/real-parts';
import { fragment, routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { copy, fill } from '../../kernels/copy';
import { allFinite } from '../../kernels/norms';
import { geqrf } from '../../lapack/qr/geqrf';
import { orgqr } from '../../lapack/qr/orgqr';
import { ormqr } from '../../lapack/qr/ormqr';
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
import { type Found, type Modes, NO_SNAPSHOTS, type Options, gedmd } from './gedmd';

interface Compression {
  jobz: 'V' | 'F' | 'Q' | 'N';
  jobq: 'Q' | 'N';
  tau: Vector;
  /** Gets the singular vectors, in the basis Q. */
  x: Matrix;
  r: Matrix | null;
}

/** In the basis Q of F = Q R, the snapshots are the columns of R. */
function gedmdq(options: Options, f: Matrix, { jobz, jobq, tau, x, r }: Compression, modes: Modes): Found {
  if (f.cols <= 1) return NO_SNAPSHOTS;
  const order = tau.length;
  geqrf(f, tau);
  const snapshots = unpackUpper(f.sliceRows(0, order));
  if (r) copy(snapshots, r);
  if (!allFinite(snapshots)) return { k: 0, info: 2 };
  copy(snapshots.sliceColumns(0, f.cols - 1), x);
  const { z } = modes;
  const found = gedmd(options, x, snapshots.from(0, 1), { ...modes, z: z && z.sliceRows(0, order) });
  if (found.info === 2 || found.info === 3) return found;

  if (jobz === 'V' || jobz === 'F') {
    const lifted = z!.sliceColumns(0, found.k);
    if (jobz === 'F') copy(x.sliceColumns(0, found.k), lifted);
    fill(lifted.from(order, 0), ZERO);
    ormqr('L', 'N', f, tau, lifted);
  }
  if (jobq === 'Q') orgqr(f.sliceColumns(0, order), tau);
  return found;
}

const SUMMARY =
  'The dynamic mode decomposition of one trajectory, F(:,j+1) = A F(:,j), after a QR factorization F = Q R.';

const problem = fragment()
  .remarks('This is gedmd for X and Y, the first and the last n - 1 columns of R.')
  .with(scaling)
  .flag(
    'jobz',
    'VFQN',
    "Z gets the Ritz vectors ('V'); the orthonormal Q U, of which they are Q U W ('F'); the vectors in the basis Q ('Q'); or nothing ('N').",
  )
  .flag('jobr', 'RN', "Computes the residuals ('R'), or not ('N').")
  .require('jobr', ({ jobz, jobr }) => jobr === 'N' || jobz !== 'N', "'N' if jobz is")
  .flag('jobq', 'NQ', "Forms Q in F ('Q'), or leaves the reflectors there ('N').")
  .flag('jobt', 'RN', "Puts R into Y ('R'), or not ('N').")
  .with(furtherJobs)
  .size('m', 'Rows of F.')
  .size('n', 'The number of snapshots, which are the columns of F.')
  .require('n', ({ m, n }) => n <= m + 1, 'at most m + 1')
  .matrix(
    'f',
    'ldf',
    'inout',
    ({ m, n }) => [m, n],
    'F; afterwards its factorization as from geqrf, or the first min(m, n) columns of Q.',
    { leastLd: ({ m }) => m },
  )
  .require('f', ({ m, n, f, ldf }) => n <= 1 || hasNonzero(f, m, n - 1, ldf), 'other than zero before its last column')
  .finite('f')
  .matrix(
    'x',
    'ldx',
    'inout',
    ({ m, n }) => [Math.min(m, n), n - 1],
    'The left singular vectors of X, of which the first k are U.',
    { reads: () => false, leastLd: ({ m, n }) => Math.min(m, n) },
  )
  .matrix('y', 'ldy', 'inout', ({ m, n }) => [Math.min(m, n), n], 'R, with zeros under it.', {
    job: ({ jobt }) => jobt === 'R',
    reads: () => false,
    leastLd: ({ m, n }) => Math.min(m, n),
  })
  .with(truncation)
  .splitVector('eigs', ['reig', 'imeig'], 'out', ({ n }) => n - 1, VALUES)
  .matrix(
    'z',
    'ldz',
    'out',
    ({ m, n }) => [m, n - 1],
    "The k columns that jobz asks for, stored as by geev; for 'Q' they have min(m, n) rows.",
    { job: ({ jobz }) => jobz !== 'N', leastLd: ({ jobz, m }) => (jobz === 'N' ? 0 : m) },
  )
  .realVector('res', 'out', ({ n }) => n - 1, RESIDUALS, { job: ({ jobr }) => jobr === 'R' })
  .matrix(
    'b',
    'ldb',
    'out',
    ({ m, n }) => [Math.min(m, n), n - 1],
    'The k columns that jobf asks for, in the basis Q.',
    { job: ({ jobf }) => jobf !== 'N', leastLd: ({ jobf, m, n }) => (jobf === 'N' ? 0 : Math.min(m, n)) },
  )
  .matrix('v', 'ldv', 'out', ({ n }) => [n - 1, n - 1], SMALL_VECTORS, {
    job: ({ jobz, jobf }) => jobz !== 'N' || jobf === 'E',
    leastLd: ({ n }) => Math.max(0, n - 1),
  })
  .with(quotientWork)
  .scratch(({ n }) => 9 * n * n);

function leastCompressedWork(m: number, n: number): number {
  return n <= 1 ? 2 : Math.min(m, n) + leastWork(n - 1);
}

routine({ s: 'sgedmdq', d: 'dgedmdq' }, SUMMARY)
  .with(problem)
  .vector(
    'work',
    'out',
    ({ m, n }) => (n <= 1 ? 0 : Math.min(m, n) + n - 1),
    `The min(m, n) coefficients of the reflectors of Q, and then the n - 1 singular values of the scaled X. ${QUERY}`,
  )
  .workSize('lwork', 'work', ({ m, n }) => leastCompressedWork(m, n))
  .answers('work', ({ whtsvd, m, n }) => [leastCompressedWork(m, n), preferredWork(whtsvd, n, n)])
  .with(integerWork)
  .info(FAILURES)
  .runs(({ jobs, jobz, jobq, jobf, whtsvd, m, n, f, x, y, nrnk, tol, eigs, z, res, b, v, work }) => {
    const tau = work.slice(0, Math.min(m, n));
    const values = realPart(work.from(tau.length).asColumn()).column(0);
    return gedmdq(
      { jobs, jobf, whtsvd, nrnk, tol },
      f,
      { jobz, jobq, tau, x, r: y },
      { values, eigs, w: v, z, res, b },
    );
  });

routine({ c: 'cgedmdq', z: 'zgedmdq' }, SUMMARY)
  .with(problem)
  .vector(
    'zwork',
    'out',
    ({ m, n }) => (n <= 1 ? 0 : Math.min(m, n)),
    `The coefficients of the reflectors of Q. ${QUERY}`,
  )
  .workSize('lzwork', 'zwork', ({ m, n }) => leastCompressedWork(m, n))
  .answers('zwork', ({ whtsvd, m, n }) => [leastCompressedWork(m, n), preferredWork(whtsvd, n, n)])
  .realVector('work', 'out', ({ n }) => n - 1, `The singular values of the scaled X. ${QUERY}`)
  .workSize('lwork', 'work', ({ n }) => Math.max(2, n - 1))
  .answers('work', ({ whtsvd, n }) => [Math.max(2, n - 1), preferredRealWork(whtsvd, n, n)])
  .with(integerWork)
  .info(FAILURES)
  .runs(({ jobs, jobz, jobq, jobf, whtsvd, f, x, y, nrnk, tol, eigs, z, res, b, v, zwork, work }) =>
    gedmdq(
      { jobs, jobf, whtsvd, nrnk, tol },
      f,
      { jobz, jobq, tau: zwork, x, r: y },
      { values: work, eigs, w: v, z, res, b },
    ),
  );

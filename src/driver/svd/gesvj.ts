import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { setIdentity } from '../../aux/storage/laset';
import { moderate } from '../../aux/scaling/method/safe-range';
import { exponent, powerOfTwo } from '../../core/floats';
import { EPS, SAFE_MAX, SAFE_MIN } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import type { Matrix, RealVector } from '../../core/views';
import { largestPartOfMatrix } from '../../kernels/norms';
import { tallSizes } from '../../lapack/svd/method/jacobi/partial';
import { oneSidedJacobi } from '../../lapack/svd/method/jacobi/solve';
import { countAbove, storeFactored } from './method/factored-values';

/** Only the norm of A must be finite. Any more headroom would cost the values near underflow their last bits. */
function scaleIntoRange(a: Matrix): number {
  const largest = largestPartOfMatrix(a);
  if (largest < 1) return moderate(a);
  const k = exponent(Math.max(1, (largest / SAFE_MAX) * Math.sqrt(a.rows * a.cols)));
  scaleByPowerOfTwo(a, -k);
  return k;
}

function gesvj(
  jobu: string,
  jobv: string,
  a: Matrix,
  sva: RealVector,
  v: Matrix | null,
  report: RealVector,
): { info: number } {
  const ulps = jobu === 'C' ? report.get(0) : jobu !== 'N' || v ? Math.sqrt(a.rows) : a.rows;
  if (v && jobv !== 'A') setIdentity(v);
  const undo = scaleIntoRange(a);
  const { values, sweeps, largestCosine, largestSine, info } = oneSidedJacobi(a, v, ulps * EPS, jobu !== 'N');
  const shift = storeFactored(values, undo, sva);
  if (jobu === 'N') scaleByPowerOfTwo(a, undo - shift);
  const ranks = [countAbove(sva, shift, 0), countAbove(sva, shift, SAFE_MIN)];
  [powerOfTwo(shift), ...ranks, sweeps, largestCosine, largestSine].forEach((x, i) => report.set(i, x));
  return { info };
}

const SUMMARY =
  'The SVD A = U S V^H of a tall matrix by one-sided Jacobi rotations. No scaling of the columns spoils the relative accuracy of S.';
const REPORT =
  "For jobu = 'C', its first element gives the tolerance in units of eps. Afterwards: (1) the scale, by which sva must be multiplied; (2) how many values are not zero; (3) how many are above underflow; (4) the number of sweeps; (5, 6) the largest cosine and sine of the last sweep.";
const FAILURE = 'Positive if 100 + n sweeps did not converge.';

const problem = fragment()
  .flag('joba', 'GLU', "A is general ('G'), or lower ('L') or upper ('U') triangular, of which only that part is read.")
  .flag('jobu', 'UFCN', "Computes U ('U', 'F'), U to a given tolerance ('C'), or only U diag(sva) ('N').")
  .flag('jobv', 'VJAN', "Computes V ('V', 'J'), multiplies mv given rows by it ('A'), or neither ('N').")
  .with(tallSizes)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    "A; afterwards the n left vectors, which for jobu = 'N' are multiplied by sva.",
    { leastLd: ({ m }) => m, part: ({ joba }) => (joba === 'G' ? 'A' : joba), storedPart: () => 'A' },
  )
  .finite('a')
  .realVector(
    'sva',
    'out',
    ({ n }) => n,
    'The singular values in decreasing order, divided by the scale in the first element of work (rwork in complex).',
    { whole: true },
  )
  .size('mv', "Rows of V for job 'A'.")
  .matrix('v', 'ldv', 'inout', ({ jobv, n, mv }) => [jobv === 'A' ? mv : n, n], 'V, or the given rows times V.', {
    job: ({ jobv }) => jobv !== 'N',
    reads: ({ jobv }) => jobv === 'A',
    whole: true,
    leastLd: ({ jobv, n, mv }) => (jobv === 'N' ? 0 : jobv === 'A' ? mv : n),
  })
  .finite('v')
  .skips(({ n }) => n === 0);

routine({ s: 'sgesvj', d: 'dgesvj' }, SUMMARY)
  .with(problem)
  .realVector('work', 'inout', () => 6, REPORT, { reads: ({ jobu }) => jobu === 'C' })
  .require('work', ({ jobu, work }) => jobu !== 'C' || work[0] >= 1, 'at least 1 in its first element')
  .workSize('lwork', 'work', ({ m, n }) => (n === 0 ? 1 : Math.max(6, m + n)))
  .info(FAILURE)
  .runs(({ jobu, jobv, a, sva, v, work }) => gesvj(jobu, jobv, a, sva, v, work));

routine({ c: 'cgesvj', z: 'zgesvj' }, SUMMARY)
  .with(problem)
  .workspace('cwork', 'scalar', { intent: 'inout' })
  .workSize('lwork', 'cwork', ({ m, n }) => (n === 0 ? Math.min(m, 1) : m + n))
  .realVector('rwork', 'inout', () => 6, REPORT, { reads: ({ jobu }) => jobu === 'C' })
  .require('rwork', ({ jobu, rwork }) => jobu !== 'C' || rwork[0] >= 1, 'at least 1 in its first element')
  .workSize('lrwork', 'rwork', ({ n }) => (n === 0 ? 1 : Math.max(6, n)))
  .info(FAILURE)
  .runs(({ jobu, jobv, a, sva, v, rwork }) => gesvj(jobu, jobv, a, sva, v, rwork));

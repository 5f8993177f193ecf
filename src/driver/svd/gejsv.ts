import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { makeHeadroom } from '../../aux/scaling/method/safe-range';
import { log } from '../../core/elementary';
import { exponent, powerOfTwo } from '../../core/floats';
import { SAFE_MIN, SINGLE } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix, RealVector } from '../../core/views';
import { clone } from '../../kernels/copy';
import { largestPartOfMatrix, norm2 } from '../../kernels/norms';
import { tallSizes } from '../../lapack/svd/method/jacobi/partial';
import { scaledCondition } from '../../lapack/qr/method/condition';
import { setIdentity } from '../../aux/storage/laset';
import { BLOCK_FACTOR, askedWork } from './arguments';
import { countAbove, storeFactored } from './method/factored-values';
import { solveTriangle } from './method/preconditioned-jacobi';
import { precondition, restoreLeft, restoreRight } from './method/preconditioner';

interface Jobs {
  joba: string;
  jobv: string;
  jobr: string;
  jobt: string;
  jobp: string;
}

/** A smaller matrix is scaled up to here, which leaves the most room under it for small values. */
const TOP_EXPONENT = SINGLE ? 90 : 980;

function gejsv(
  jobs: Jobs,
  a: Matrix,
  sva: RealVector,
  u: Matrix | null,
  v: Matrix | null,
  report: RealVector,
  iwork: Int32Array,
): { info: number } {
  const { joba, jobv, jobr, jobt, jobp } = jobs;
  if (a.cols === 0) {
    if (u) setIdentity(u);
    for (let i = 0; i < report.length; i++) report.set(i, 0);
    iwork.fill(0);
    return { info: 0 };
  }
  const hasSubnormalColumn = columnNorms(a).some((norm) => norm > 0 && norm < SAFE_MIN);
  const undo = scaleUp(a);
  const entropies = jobt === 'T' && a.rows === a.cols ? [entropy(a), entropy(a.transposed())] : [0, 0];
  const transposes = entropies[1] < entropies[0];
  const [left, right] = transposes ? [v, u] : [u, v];

  const factored = precondition(
    transposes ? clone(a.adjoint()) : a,
    joba === 'F' || joba === 'G' || transposes,
    joba === 'A' ? 'absolute' : joba === 'R' ? 'gap' : 'none',
    jobr === 'R' ? SAFE_MIN : 0,
  );
  const { r } = factored;
  const condition = (joba === 'E' || joba === 'G') && r.rows === r.cols ? scaledCondition(r) : -1;
  const { values, info, conditions } = solveTriangle(r, left, right, {
    accumulates: jobv === 'J',
    perturbs: jobp === 'P',
  });
  if (left) restoreLeft(factored, left);
  if (right) restoreRight(factored, right);

  const shift = storeFactored(values, undo, sva);
  [powerOfTwo(shift), 1, condition, ...conditions, ...entropies].forEach((x, i) => report.set(i, x));
  iwork.set([r.rows, countAbove(sva, shift, 0), Number(hasSubnormalColumn)]);
  if (COMPLEX) iwork[3] = transposes ? 1 : -1;
  return { info };
}

function scaleUp(a: Matrix): number {
  const largest = largestPartOfMatrix(a);
  if (largest === 0 || exponent(largest) >= TOP_EXPONENT) return makeHeadroom(a);
  const k = Math.max(exponent(largest) - TOP_EXPONENT, -1900);
  scaleByPowerOfTwo(a, -k);
  return k;
}

function columnNorms(a: Matrix): number[] {
  return Array.from({ length: a.cols }, (_, j) => norm2(a.column(j)));
}

/** Of diag(A^H A) over its trace, as a share of the most that it can be. Jacobi converges faster where it is low. */
function entropy(a: Matrix): number {
  const norms = columnNorms(a);
  const largest = norms.reduce((x, y) => Math.max(x, y));
  if (largest === 0 || a.cols === 1) return 0;
  const weights = norms.map((norm) => (norm / largest) * (norm / largest));
  const total = weights.reduce((x, y) => x + y);
  const shares = weights.map((weight) => weight / total);
  return shares.reduce((sum, share) => (share > 0 ? sum - share * log(share) : sum), 0) / log(a.cols);
}

const SUMMARY =
  'The SVD A = U S V^H of a tall matrix by Jacobi rotations after pivoted QR: the relative accuracy of gesvj, or better, in less time.';
const REPORT =
  "(1, 2) The scale: the singular values are sva times the first over the second. (3) For joba = 'E' or 'G' at full rank, an estimate of the norm of the inverse of A with unit columns, otherwise -1. (4, 5) With U and V, the same for the two triangular factors, otherwise -1. (6, 7) For jobt = 'T' and a square A, the entropies of A^H A and A A^H. All are zero if n = 0.";
const COUNTS =
  'The rank after pivoted QR, the number of values that are not zero, and 1 if a column has a subnormal norm';
const FAILURE = 'Positive if the Jacobi sweeps did not converge.';

const problem = fragment()
  .flag(
    'joba',
    'CEFGAR',
    "Relative accuracy under any scaling of the columns ('C') or of rows and columns ('F'); the same with a condition estimate ('E', 'G'); or values set to zero below the rounding level of A ('A') or behind a gap that wide ('R').",
  )
  .flag('jobu', 'UFWN', "Computes n columns of U ('U'), all m ('F'), or none ('N', 'W').")
  .flag(
    'jobv',
    'VJWN',
    "Computes V in the fastest way ('V'), as the product of the rotations ('J'), or not at all ('N', 'W').",
  )
  .require(
    'jobv',
    ({ jobu, jobv }) => COMPLEX || jobv !== 'J' || jobu === 'U' || jobu === 'F',
    "other than 'J' unless U is computed",
  )
  .flag('jobr', 'RN', "Sets values to zero that are below lamch('S') times the largest ('R'), or not ('N').")
  .flag('jobt', 'NT', "Works on A^H if A is square and that promises fewer sweeps ('T'), or never ('N').")
  .flag('jobp', 'NP', "Drops negligible elements that could make subnormal numbers ('P'), or not ('N').")
  .with(tallSizes)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards undefined.', {
    leastLd: ({ m }) => m,
    stores: () => false,
  })
  .finite('a')
  .realVector(
    'sva',
    'out',
    ({ n }) => n,
    'The singular values in decreasing order, divided by the scale that work (rwork in complex) gives.',
    { whole: true },
  )
  .matrix('u', 'ldu', 'out', ({ jobu, m, n }) => [m, jobu === 'F' ? m : n], 'The left vectors.', {
    job: ({ jobu }) => jobu === 'U' || jobu === 'F',
    leastLd: ({ jobu, m }) => (jobu === 'U' || jobu === 'F' ? m : 0),
    whole: true,
  })
  .matrix('v', 'ldv', 'out', ({ n }) => [n, n], 'The right vectors.', {
    job: ({ jobv }) => jobv === 'V' || jobv === 'J',
    leastLd: ({ jobv, n }) => (jobv === 'V' || jobv === 'J' ? n : 0),
    whole: true,
  })
  .scratch(({ n }) => 5 * n * n);

routine({ s: 'sgejsv', d: 'dgejsv' }, SUMMARY)
  .with(problem)
  .realVector('work', 'out', () => 7, REPORT)
  .workSize('lwork', 'work', ({ m, n }) => (n === 0 ? 0 : Math.max(2 * m + n, 4 * n + 1, 7)))
  .integers('iwork', 'out', () => 3, `${COUNTS}.`)
  .info(FAILURE)
  .sample({ jobr: 'R' })
  .runs(({ joba, jobv, jobr, jobt, jobp, a, sva, u, v, work, iwork }) =>
    gejsv({ joba, jobv, jobr, jobt, jobp }, a, sva, u, v, work, iwork),
  );

routine({ c: 'cgejsv', z: 'zgejsv' }, SUMMARY)
  .with(problem)
  .workspace('cwork')
  .workSize('lwork', 'cwork', ({ n }) => Math.max(2, 2 * n), {
    alsoLeast: true,
    asks: ({ jobu, jobv, m, n }) => askedWork(m, n, jobu === 'F', jobu === 'N' || jobv === 'N' ? 0 : 2) + BLOCK_FACTOR,
  })
  .realVector('rwork', 'out', () => 7, REPORT)
  .workSize('lrwork', 'rwork', ({ n }) => Math.max(7, n))
  .integers('iwork', 'out', () => 4, `${COUNTS}; then 1 if A^H was used and -1 if not. A query puts 4 first.`)
  .answers('iwork', () => [4])
  .info(FAILURE)
  .sample({ jobr: 'R' })
  .runs(({ joba, jobv, jobr, jobt, jobp, a, sva, u, v, rwork, iwork }) =>
    gejsv({ joba, jobv, jobr, jobt, jobp }, a, sva, u, v, rwork, iwork),
  );

import { SINGLE } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import { scalar } from '../../core/scalar';
import type { Matrix, RealVector } from '../../core/views';
import { workAnswer } from '../../runtime/checks';
import { writeValues } from '../../kernels/values';
import { dimensions } from '../../core/arguments';
import { asReference } from '../../lapack/svd/method/methods';
import { askedWork, singularValues, triangles } from './arguments';
import { type Outcome, svdInto, svdScratch } from '../../lapack/svd/method/dense';

const METHOD = asReference({ rowsForQr: (cols) => Math.floor(1.6 * cols), signsLeft: false });

function gesvd(jobu: string, jobvt: string, a: Matrix, s: RealVector, u: Matrix | null, vt: Matrix | null): Outcome {
  return svdInto(a, s, jobu === 'O' ? 'A' : u, jobvt === 'O' ? 'A' : vt, METHOD);
}

function scratchFor(jobu: string, jobvt: string, m: number, n: number): number {
  const order = Math.min(m, n);
  const sides = Number(jobu !== 'N') + Number(jobvt !== 'N');
  const right = jobvt === 'N' ? 0 : jobvt === 'A' ? n : order;
  return svdScratch(m, n, jobu === 'O' ? order : 0, right, sides * order ** 2);
}

function workFor(jobu: string, jobvt: string, m: number, n: number): number {
  const longJob = m >= n ? jobu : jobvt;
  const squares = longJob === 'N' ? 0 : jobu === 'O' || jobvt === 'O' ? 2 : 1;
  return askedWork(m, n, longJob === 'A', squares * triangles(m, n)) + (longJob === 'O' ? triangles(m, n) * m * n : 0);
}

const workSize = fragment<{ jobu: string; jobvt: string; m: number; n: number }>().workSize(
  'lwork',
  'work',
  ({ m, n }) => Math.max(1, 3 * Math.min(m, n)),
  { asks: ({ jobu, jobvt, m, n }) => workFor(jobu, jobvt, m, n) },
);

const SUMMARY = 'The SVD A = U S V^H, by bidiagonalization and QR iteration.';
const FAILURE = 'i > 0 if i elements beside the diagonal s of an upper bidiagonal matrix did not converge to zero.';

const problem = fragment()
  .flag(
    'jobu',
    'ASON',
    "Computes all of U ('A'), its first min(m, n) columns in u ('S') or over A ('O'), or none ('N').",
  )
  .flag('jobvt', 'ASON', 'The same for the rows of V^H.')
  .require('jobvt', ({ jobu, jobvt }) => jobu !== 'O' || jobvt !== 'O', "other than 'O' when jobu is 'O'")
  .with(dimensions)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    "A; afterwards the vectors of a job 'O', and otherwise undefined.",
    {
      stores: ({ jobu, jobvt }) => jobu === 'O' || jobvt === 'O',
    },
  )
  .finite('a')
  .with(singularValues)
  .matrix('u', 'ldu', 'out', ({ jobu, m, n }) => [m, jobu === 'A' ? m : Math.min(m, n)], 'The left vectors.', {
    job: ({ jobu }) => jobu === 'A' || jobu === 'S',
    whole: true,
  })
  .matrix('vt', 'ldvt', 'out', ({ jobvt, m, n }) => [jobvt === 'A' ? n : Math.min(m, n), n], 'The rows of V^H.', {
    job: ({ jobvt }) => jobvt === 'A' || jobvt === 'S',
    whole: true,
  });

routine({ s: 'sgesvd', d: 'dgesvd' }, SUMMARY)
  .with(problem)
  .vector(
    'work',
    'out',
    ({ m, n }) => Math.max(1, Math.min(m, n)),
    'Its first element gets a sufficient lwork. If INFO > 0, the next min(m, n) - 1 get the elements beside s.',
    { finally: ({ m, n, info }) => (info > 0 ? Math.min(m, n) : 1) },
  )
  .with(workSize)
  .info(FAILURE)
  .scratch(({ jobu, jobvt, m, n }) => scratchFor(jobu, jobvt, m, n))
  .runs(({ jobu, jobvt, a, s, u, vt, work }) => {
    const { info, unconverged } = gesvd(jobu, jobvt, a, s, u, vt);
    work.set(0, scalar(workAnswer(3 * s.length, workFor(jobu, jobvt, a.rows, a.cols), SINGLE)));
    if (info > 0) unconverged.forEach((x, i) => work.set(i + 1, scalar(x)));
    return { info };
  });

routine({ c: 'cgesvd', z: 'zgesvd' }, SUMMARY)
  .with(problem)
  .workspace('work')
  .with(workSize)
  .realVector(
    'rwork',
    'out',
    ({ m, n }) => Math.min(m, n) - 1,
    'Not referenced unless INFO > 0: then it gets the elements beside s.',
    {
      finally: ({ m, n, info }) => (info > 0 ? Math.min(m, n) - 1 : 0),
    },
  )
  .info(FAILURE)
  .scratch(({ jobu, jobvt, m, n }) => scratchFor(jobu, jobvt, m, n))
  .runs(({ jobu, jobvt, a, s, u, vt, rwork }) => {
    const { info, unconverged } = gesvd(jobu, jobvt, a, s, u, vt);
    if (info > 0) writeValues(unconverged, rwork);
    return { info };
  });

import { setIdentity } from '../../aux/storage/laset';
import { DIVIDE_LEAF } from '../../core/blocking';
import { exponent } from '../../core/floats';
import { real } from '../../core/precision';
import { scratchRealMatrix } from '../../core/real-scratch';
import { routine } from '../../core/routine';
import type { RealMatrix } from '../../core/views';
import { copy } from '../../kernels/copy';
import { CompactForm } from './method/divide/compact-form';
import { divideAndConquer, divideCompactly } from './method/divide/divide';
import { orientation } from './arguments';
import { type Bidiagonal, readBidiagonal } from './method/bidiagonal/bidiagonal';
import { writeValues } from '../../kernels/values';
import { solveAsReference, solveByIteration } from './method/bidiagonal/solve';

function solveLeaf(b: Bidiagonal, u: RealMatrix, v: RealMatrix, isTransposed: boolean): number {
  real(setIdentity)(u);
  real(setIdentity)(v);
  // Unlike bdsqr, the reference puts the sign of a 1 x 1 matrix into the caller's U.
  return u.rows === 1 ? solveAsReference(b, [v], [u], isTransposed) : solveAsReference(b, [u], [v], isTransposed);
}

function solveWithVectors(uplo: 'U' | 'L', b: Bidiagonal, u: RealMatrix, vt: RealMatrix): number {
  const v = scratchRealMatrix(u.rows, u.cols);
  const [left, right] = uplo === 'U' ? [u, v] : [v, u];
  const info = u.rows > DIVIDE_LEAF ? divideAndConquer(b, left, right) : solveLeaf(b, left, right, uplo === 'L');
  real(copy)(v.transposed(), vt);
  return info;
}

/** The levels of merges in the tree of a matrix that is more than a leaf. */
function levels(n: number): number {
  return 1 + exponent(n / (DIVIDE_LEAF + 1));
}

routine(
  { s: 'sbdsdc', d: 'dbdsdc' },
  'The SVD B = U S VT of a bidiagonal matrix, by divide and conquer; without vectors, by dqds.',
)
  .with(orientation)
  .flag(
    'compq',
    'INP',
    "Computes the vectors in U and VT ('I'), in compact form in q and iq ('P'), or not at all ('N').",
  )
  .size('n', 'The order of B.')
  .realVector('d', 'inout', ({ n }) => n, 'The diagonal of B; afterwards the singular values, in decreasing order.')
  .finite('d')
  .realVector('e', 'inout', ({ n }) => n - 1, 'The n - 1 elements beside it; afterwards undefined.', {
    stores: () => false,
  })
  .finite('e')
  .realMatrix('u', 'ldu', 'out', ({ n }) => [n, n], 'The left vectors.', {
    job: ({ compq }) => compq === 'I',
    whole: true,
  })
  .realMatrix('vt', 'ldvt', 'out', ({ n }) => [n, n], 'The right vectors, as rows.', {
    job: ({ compq }) => compq === 'I',
    whole: true,
  })
  .realVector(
    'q',
    'out',
    ({ n }) => n * (n <= DIVIDE_LEAF ? 2 * n : 3 + 2 * DIVIDE_LEAF + 8 * levels(n)),
    'The reals of the compact form: n (61 + 8 floor(log2(n / 26))), or 2 n^2 up to n = 25.',
    { used: ({ compq }) => compq === 'P' },
  )
  .integers(
    'iq',
    'out',
    ({ n }) => (n <= DIVIDE_LEAF ? 0 : 3 * n * levels(n)),
    'Its integers: n (3 + 3 floor(log2(n / 26))), or none up to n = 25.',
    { used: ({ compq }) => compq === 'P' },
  )
  .workspace('work', 'real')
  .workspace('iwork', 'integer')
  .info('Positive if a singular value did not converge.')
  .skips(({ n }) => n === 0)
  .scratch(({ compq, n }) => (compq === 'I' ? 3 * n * n : 0))
  .runs(({ uplo, compq, d, e, u, vt, q, iq }) => {
    const b = readBidiagonal(d, e);
    const info =
      compq === 'I'
        ? solveWithVectors(uplo, b, u!, vt!)
        : compq === 'P'
          ? divideCompactly(b, new CompactForm(q, iq))
          : solveByIteration(b, [], []);
    writeValues(b.d, d);
    return { info };
  });

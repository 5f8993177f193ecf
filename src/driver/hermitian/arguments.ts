/** The arguments that the drivers of Hermitian eigenproblems have in common. */
import { packed, storedTriangle, triangle } from '../../core/arguments';
import { type Declaration, fragment } from '../../core/routine';
import { COMPLEX, re } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { allFinite } from '../../kernels/norms';
import { HERMITIAN, REDUCED, reducedBand, pencilBand, problemType } from '../../lapack/hermitian/arguments';
import { twoStageWork } from '../../lapack/hermitian/sytrd_2stage';
import { type Job, bounds, selectedResults, tolerance, vectorJob } from '../../lapack/tridiagonal/arguments';

export const ALL = 'All eigenvalues, and optionally eigenvectors,';
export const SELECTED = 'Selected eigenvalues, and optionally eigenvectors,';
export const TWO_STAGES = 'by a reduction in two stages';
export const PENCIL = `generalized problem with ${HERMITIAN} A and B and a positive definite B`;

export const FAILED = 'Positive if the iteration did not converge.';
export const PENCIL_FAILED =
  'From 1 to n if the iteration did not converge, or the standard problem overflows; n + i if the factorization of B met a pivot in row i that is not positive.';

export const valuesJob = fragment().flag('jobz', 'N', "Must be 'N': only the values are computed.");

export const normalization = fragment().remarks(
  'The vectors satisfy Z^H B Z = I, or Z^H B^-1 Z = I for the problem B A x = lambda x.',
);

// The matrices

export const overwrittenMatrix = fragment<Job>()
  .with(storedTriangle)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], "A triangle of A; afterwards the orthonormal eigenvectors for 'V'.", {
    part: ({ uplo }) => uplo,
    storedPart: () => 'A',
    stores: ({ jobz }) => jobz === 'V',
    hermitian: true,
  })
  .finite('a');

export const keptMatrix = fragment()
  .with(storedTriangle)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A triangle of A. It is left as it is.', {
    part: ({ uplo }) => uplo,
    stores: () => false,
    hermitian: true,
  })
  .finite('a');

function isFiniteTriangle(uplo: 'U' | 'L', a: Matrix): boolean {
  const lower = uplo === 'L' ? a : a.transposed();
  for (let j = 0; j < a.cols; j++) {
    if (!Number.isFinite(re(a.get(j, j))) || !allFinite(lower.column(j, j + 1).asColumn())) return false;
  }
  return true;
}

/** All of it is loaded where all of it is stored, so that it is unchanged if B has no factor. */
const overwrittenInPencil = fragment<Job>()
  .with(storedTriangle)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], "A triangle of A; afterwards the eigenvectors for 'V'.", {
    part: ({ jobz, uplo }) => (jobz === 'V' ? 'A' : uplo),
    stores: ({ jobz }) => jobz === 'V',
  })
  .finite('a', ({ uplo, a }) => isFiniteTriangle(uplo, a));

const FACTORED = "The same triangle of B; afterwards its Cholesky factor, U ('U') or L ('L').";

export const definiteMatrix = fragment()
  .with(triangle('b', 'inout', FACTORED, true))
  .finite('b');

export const packedMatrix = fragment()
  .with(storedTriangle)
  .with(packed('ap', 'inout', REDUCED, true))
  .finite('ap');

export const packedPencil = fragment()
  .with(normalization)
  .with(storedTriangle)
  .with(packed('ap', 'inout', 'A triangle of A; afterwards undefined.', true))
  .finite('ap')
  .with(packed('bp', 'inout', FACTORED, true))
  .finite('bp');

export const bandMatrix = fragment().with(storedTriangle).with(reducedBand).finite('ab');

export const bandPencil = fragment()
  .remarks('The vectors satisfy Z^H B Z = I.')
  .with(pencilBand('A triangle of A; afterwards undefined.'))
  .finite('ab')
  .band(
    'bb',
    'ldbb',
    'inout',
    ({ uplo, n, kb }) => [n, n, uplo === 'L' ? kb : 0, uplo === 'U' ? kb : 0],
    'The same triangle of B; afterwards its split Cholesky factor, as from pbstf.',
    { hermitian: true },
  )
  .finite('bb');

// The results

export const allValues = fragment<Job>()
  .realVector('w', 'out', ({ n }) => n, 'The eigenvalues, in increasing order.')
  .skips(({ n }) => n === 0);

export const allVectors = fragment<Job>().matrix('z', 'ldz', 'out', ({ n }) => [n, n], 'The eigenvectors.', {
  job: ({ jobz }) => jobz === 'V',
  finally: ({ n, info }) => [n, info === 0 ? n : 0],
  whole: true,
  returned: true,
});

export const overwrittenPencil = fragment()
  .with(normalization)
  .with(problemType)
  .with(vectorJob)
  .with(overwrittenInPencil)
  .with(definiteMatrix)
  .with(allValues);

export const allResults = fragment().with(allValues).with(allVectors);

export const rangeAndResults = fragment().with(bounds).with(tolerance).with(selectedResults);

export const transformation = fragment<Job>().matrix(
  'q',
  'ldq',
  'out',
  ({ n }) => [n, n],
  'With vectors, the matrix that reduces the problem to a tridiagonal one.',
  { job: ({ jobz }) => jobz === 'V', leastLd: ({ jobz, n }) => (jobz === 'V' ? Math.max(1, n) : 0) },
);

export const failures = fragment<Job>()
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('iwork', 'integer')
  .integers(
    'ifail',
    'out',
    ({ n }) => n,
    'With vectors, m zeros: a vector that one method misses is found by another.',
    {
      used: ({ jobz }) => jobz === 'V',
      finally: ({ m }) => m,
    },
  );

// The workspace

type Work<Views = unknown> = Declaration<unknown, Views, unknown>;

/** Squares of scratch: one for a mirrored copy of A, and three more for vectors and their merges. */
export const denseScratch = fragment<Job>().scratch(({ jobz, n }) => (jobz === 'V' ? 3 : 1) * n * n);
export const vectorScratch = fragment<Job>().scratch(({ jobz, n }) => (jobz === 'V' ? 2 * n * n : 0));

export const plainWork = fragment().workspace('work').workspace('rwork', 'real', { only: 'complex' });

/** What the reference asks for to block its reduction, with `more` vectors beside. */
export function askedWork(isInTwoStages: boolean, more: number, n: number): number {
  return isInTwoStages ? twoStageWork(n) + (4 + more) * n : (32 + more) * n;
}

export function iterationWork(isInTwoStages: boolean): Work {
  return fragment<Job>()
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 3) * n - 1), {
      asks: ({ n }) => askedWork(isInTwoStages, COMPLEX ? 1 : 2, n),
    })
    .workspace('rwork', 'real', { only: 'complex' });
}

/** What follows LWORK in the drivers by divide and conquer. */
export const divisionLists = fragment<Job>()
  .inComplex(
    fragment<Job>()
      .workspace('rwork', 'real')
      .workSize('lrwork', 'rwork', ({ jobz, n }) => (n <= 1 ? 1 : jobz === 'V' ? 1 + 5 * n + 2 * n * n : n)),
  )
  .workspace('iwork', 'integer')
  .workSize('liwork', 'iwork', ({ jobz, n }) => (n > 1 && jobz === 'V' ? 3 + 5 * n : 1));

export function denseDivisionWork(isInTwoStages: boolean): Work {
  return fragment<Job>()
    .workspace('work')
    .workSize(
      'lwork',
      'work',
      ({ jobz, n }) =>
        n <= 1 ? 1 : jobz === 'N' ? (COMPLEX ? n + 1 : 2 * n + 1) : COMPLEX ? 2 * n + n * n : 1 + 6 * n + 2 * n * n,
      { asks: ({ n }) => (n <= 1 ? 1 : askedWork(isInTwoStages, COMPLEX ? 1 : 2, n) + Number(isInTwoStages)) },
    )
    .with(divisionLists);
}

/** In real, with so many squares of the order. */
export function packedDivisionWork(squares: number): Work {
  return fragment<Job>()
    .workspace('work')
    .workSize('lwork', 'work', ({ jobz, n }) =>
      n <= 1 ? 1 : jobz === 'N' ? (COMPLEX ? n : 2 * n) : COMPLEX ? 2 * n : 1 + 6 * n + squares * n * n,
    )
    .with(divisionLists);
}

export const bandDivisionWork = fragment<Job>()
  .workspace('work')
  .workSize('lwork', 'work', ({ jobz, n }) =>
    n <= 1 ? 1 : jobz === 'N' ? (COMPLEX ? n : 2 * n) : COMPLEX ? 2 * n * n : 1 + 5 * n + 2 * n * n,
  )
  .with(divisionLists);

export const twoStageBandWork = fragment<Job & { kd: number }>()
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => (n <= 1 ? 1 : COMPLEX ? n : 2 * n), {
    asks: ({ n, kd }) => (n <= 1 ? 1 : (2 * kd + 7) * n + kd),
  });

export function expertWork(isInTwoStages: boolean): Work<{ ifail: Int32Array }> {
  return fragment<Job>()
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => (n <= 1 ? 1 : (COMPLEX ? 2 : 8) * n), {
      asks: ({ n }) => askedWork(isInTwoStages, COMPLEX ? 1 : 3, n),
    })
    .with(failures);
}

export const supportLists = fragment<Job>()
  .inComplex(
    fragment<Job>()
      .workspace('rwork', 'real')
      .workSize('lrwork', 'rwork', ({ n }) => Math.max(1, 24 * n)),
  )
  .workspace('iwork', 'integer')
  .workSize('liwork', 'iwork', ({ n }) => Math.max(1, 10 * n));

export function supportWork(isInTwoStages: boolean): Work {
  return fragment<Job>()
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 26) * n), {
      asks: ({ n }) => askedWork(isInTwoStages, isInTwoStages && !COMPLEX ? 5 : 1, n),
    })
    .with(supportLists);
}

/** The arguments that the drivers for matrix pencils have in common. */
import { square } from '../../core/arguments';
import { fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { eigenvalues, pencilOrder, schurFormat } from '../../lapack/qz/arguments';

type Job = 'N' | 'V';

export const NOT_CONVERGED =
  'i from 1 to n if the QZ iteration has not converged; the eigenvalues after the first i are right.';

export const NOT_SORTED = `${NOT_CONVERGED} n + 2 if rounding has changed the answers of selctg, so that the selected eigenvalues do not all lead; n + 3 if eigenvalues are too close to be exchanged.`;

export const eigenvectorJobs = fragment()
  .remarks(
    COMPLEX
      ? 'The largest |re| + |im| in each eigenvector is 1.'
      : 'A conjugate pair has two columns: the real and the imaginary part of the vector of its first eigenvalue. The largest |re| + |im| in each eigenvector is 1.',
  )
  .flag('jobvl', 'NV', "Whether the left eigenvectors are wanted ('V') or not ('N').")
  .flag('jobvr', 'NV', 'The same for the right ones.');

export const eigenproblem = fragment<{ jobvl: Job; jobvr: Job }>()
  .with(pencilOrder)
  .with(square('a', 'inout', 'A; afterwards its Schur form if vectors are wanted, and otherwise undefined.'))
  .finite('a')
  .with(square('b', 'inout', 'The same for B.'))
  .finite('b')
  .with(eigenvalues)
  .matrix('vl', 'ldvl', 'out', ({ n }) => [n, n], 'The left eigenvectors: beta y^H A = alpha y^H B.', {
    job: ({ jobvl }) => jobvl === 'V',
    whole: true,
  })
  .matrix('vr', 'ldvr', 'out', ({ n }) => [n, n], 'The right eigenvectors: beta A x = alpha B x.', {
    job: ({ jobvr }) => jobvr === 'V',
    whole: true,
  })
  .scratch(({ n, jobvl, jobvr }) => (jobvl === 'V' || jobvr === 'V' ? 3 * n * n : 0) + 300 * n);

/** No less than the reference asks for in the drivers that end in 3, for its blocks and deflation windows. */
export function multishiftWork(n: number): number {
  return n && (n < 3000 ? 200 : 640) * n + (n < 75 ? 4160 : 50000);
}

/** All that follows LWORK in ggev. */
export const eigenproblemEnd = fragment().workspace('rwork', 'real', { only: 'complex' }).info(NOT_CONVERGED);

export const schurVectorJobs = fragment()
  .with(schurFormat)
  .flag('jobvsl', 'NV', "Whether the left Schur vectors are wanted ('V') or not ('N').")
  .flag('jobvsr', 'NV', 'The same for the right ones.');

export const sorting = fragment()
  .flag('sort', 'NS', "Whether the selected eigenvalues are moved to the top ('S') or not ('N').")
  .predicate('selctg', 'quotient', 'Whether an eigenvalue is selected, from its alpha and beta.', {
    job: ({ sort }) => sort === 'S',
  });

export const schurPair = fragment()
  .with(pencilOrder)
  .with(square('a', 'inout', 'A; afterwards S.'))
  .finite('a')
  .with(square('b', 'inout', 'B; afterwards T.'))
  .finite('b');

export const schurResults = fragment<{ n: number; jobvsl: Job; jobvsr: Job }>()
  .with(eigenvalues)
  .matrix('vsl', 'ldvsl', 'out', ({ n }) => [n, n], 'The left Schur vectors Q.', {
    job: ({ jobvsl }) => jobvsl === 'V',
    whole: true,
  })
  .matrix('vsr', 'ldvsr', 'out', ({ n }) => [n, n], 'The right Schur vectors Z.', {
    job: ({ jobvsr }) => jobvsr === 'V',
    whole: true,
  });

export const sortedPair = fragment()
  .with(schurPair)
  .output(
    'sdim',
    'integer',
    COMPLEX
      ? "The number of selected eigenvalues; 0 with sort = 'N'."
      : "The number of selected eigenvalues, where either of a conjugate pair selects both; 0 with sort = 'N'.",
  )
  .with(schurResults);

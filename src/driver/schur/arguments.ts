/** The arguments that the drivers have in common. */
import { order } from '../../core/arguments';
import { fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { eigenvalues } from '../../lapack/schur/arguments';

export const vectorJobs = fragment()
  .remarks(
    `Each vector has norm 1, and its largest element is real.${COMPLEX ? '' : ' A conjugate pair takes two columns: the real and the imaginary part of the vector of its first eigenvalue.'}`,
  )
  .flag('jobvl', 'VN', "Whether the left eigenvectors, u^H A = lambda u^H, are wanted ('V') or not ('N').")
  .flag('jobvr', 'VN', 'Likewise the right ones, A v = lambda v.');

export const eigenproblem = fragment<{ jobvl: 'V' | 'N'; jobvr: 'V' | 'N' }>()
  .with(order)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A; afterwards, with vectors, the Schur form of the balanced matrix.')
  .finite('a')
  .with(eigenvalues)
  .matrix('vl', 'ldvl', 'out', ({ n }) => [n, n], 'The left eigenvectors.', { job: ({ jobvl }) => jobvl === 'V' })
  .matrix('vr', 'ldvr', 'out', ({ n }) => [n, n], 'The right eigenvectors.', {
    job: ({ jobvr }) => jobvr === 'V',
    whole: true,
  });

export const eigenproblemInfo = fragment().info(
  'i > 0 if the QR iteration failed: the eigenvalues after i are found, and no vectors.',
);

export const schurJobs = fragment()
  .flag('jobvs', 'VN', "Whether the Schur vectors are wanted ('V') or not ('N').")
  .flag('sort', 'SN', "Whether the selected eigenvalues come first ('S') or not ('N').")
  .predicate(
    'select',
    'value',
    `Whether an eigenvalue is to come first.${COMPLEX ? '' : ' It gets the two parts. A pair is selected if either of it is.'}`,
    { job: ({ sort }) => sort === 'S' },
  );

export const schurProblem = fragment<{ jobvs: 'V' | 'N' }>()
  .with(order)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ n }) => [n, n],
    `A; afterwards T.${COMPLEX ? '' : ' Its 2 x 2 blocks are as from lanv2.'}`,
  )
  .finite('a')
  .output('sdim', 'integer', 'The number of selected eigenvalues, or 0 without sorting.')
  .with(eigenvalues)
  .matrix('vs', 'ldvs', 'out', ({ n }) => [n, n], 'The Schur vectors Z.', { job: ({ jobvs }) => jobvs === 'V' });

export const schurInfo = fragment()
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('bwork', 'boolean')
  .info(
    `i <= n if the QR iteration failed: the eigenvalues after i are found.${COMPLEX ? '' : ' n + 1 if eigenvalues were too close to reorder; n + 2 if rounding has changed what select says of one.'}`,
  );

/** The arguments that the tridiagonal eigensolvers have in common, with each other and with the drivers. */
import { type Declaration, fragment } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { mostSelected } from '../svd/method/selected/selection';
import type { Selection } from './method/selection';

export type Job = { jobz: 'V' | 'N'; n: number };
type Range = Selection & { n: number };

export const UNCONVERGED = 'i > 0 if i elements beside the diagonal did not converge to zero.';
export const NO_VECTORS = 'i > 0 if no method converged for i vectors.';

export const vectorJob = fragment().flag('jobz', 'VN', "Computes the eigenvectors too ('V') or only the values ('N').");

export const rangeFlag = fragment().flag(
  'range',
  'AVI',
  "Finds all eigenvalues ('A'), those in the interval (vl, vu] ('V'), or numbers il to iu ('I').",
);

export const tridiagonalOrder = fragment().size('n', 'The order of T.');

/** T, where d becomes its eigenvalues. */
export function solvedInPlace(order: string): Declaration<{ n: number }, Record<'d' | 'e', RealVector>, unknown> {
  return fragment()
    .with(tridiagonalOrder)
    .realVector('d', 'inout', ({ n }) => n, `The diagonal of T; afterwards the eigenvalues, in ${order} order.`)
    .finite('d')
    .realVector('e', 'inout', ({ n }) => n - 1, 'The n - 1 elements beside it; afterwards undefined.')
    .finite('e');
}

export const givenTridiagonal = fragment<{ n: number }>()
  .realVector('d', 'in', ({ n }) => n, 'The diagonal of T.')
  .finite('d')
  .realVector('e', 'in', ({ n }) => n - 1, 'The n - 1 elements beside it.')
  .finite('e');

/** T, which the reference may overwrite. */
export const keptTridiagonal = fragment()
  .with(tridiagonalOrder)
  .realVector('d', 'inout', ({ n }) => n, 'The diagonal of T. It is left as it is.', { stores: () => false })
  .finite('d')
  .realVector('e', 'inout', ({ n }) => n - 1, 'The n - 1 elements beside it, likewise.', { stores: () => false })
  .finite('e');

export const accumulation = fragment().flag(
  'compz',
  'VIN',
  "Computes the vectors of Z T Z^H for the given Z ('V'), those of T ('I'), or none ('N').",
);

export const accumulatedVectors = fragment<{ compz: 'V' | 'I' | 'N'; n: number }>()
  .matrix('z', 'ldz', 'inout', ({ n }) => [n, n], "For 'V', the Q of a reduction to T. Afterwards the eigenvectors.", {
    job: ({ compz }) => compz !== 'N',
    reads: ({ compz }) => compz === 'V',
    whole: true,
  })
  .finite('z');

export const interval = fragment()
  .real('vl', "The lower end of the interval, which does not belong to it and may be -Inf. Used only for 'V'.")
  .real('vu', "Its upper end, which may be Inf. Used only for 'V'.");

export const indices = fragment<Omit<Range, 'il' | 'iu'>>()
  .integer('il', "The number of the least eigenvalue to find, counted from 1. Used only for 'I'.")
  .require(
    'il',
    ({ range, n, il }) => range !== 'I' || (il >= 1 && il <= Math.max(1, n)),
    ({ n }) => `between 1 and max(1, n) = ${Math.max(1, n)}`,
  )
  .integer('iu', "The number of the greatest. Used only for 'I'.")
  .require(
    'iu',
    ({ range, n, il, iu }) => range !== 'I' || (iu >= Math.min(n, il) && iu <= n),
    ({ n, il }) => `between min(n, il) = ${Math.min(n, il)} and n = ${n}`,
  );

export const bounds = fragment<Pick<Range, 'range' | 'n'>>()
  .with(interval)
  .require(
    'vu',
    ({ range, n, vl, vu }) => range !== 'V' || n === 0 || vu > vl,
    ({ vl }) => `above vl = ${vl}`,
  )
  .with(indices);

export const tolerance = fragment().real('abstol', 'Not used: every eigenvalue of T is bisected to its last bit.');

export const foundCount = fragment().output('m', 'integer', 'The number of eigenvalues found.');

export const selectedResults = fragment<Job & Range>()
  .with(foundCount)
  .realVector('w', 'out', ({ n }) => n, 'The m eigenvalues, in increasing order.', {
    finally: ({ m }) => m,
    whole: true,
  })
  .matrix('z', 'ldz', 'out', ({ range, n, il, iu }) => [n, mostSelected(range, n, il, iu)], 'Their m vectors.', {
    job: ({ jobz }) => jobz === 'V',
    finally: ({ n, m }) => [n, m],
    whole: true,
    returned: true,
  });

export const supports = fragment<Job>().integers(
  'isuppz',
  'out',
  ({ n }) => 2 * n,
  'For each of the m columns of Z, the first and the last row in which it is not zero.',
  { used: ({ jobz }) => jobz === 'V', finally: ({ m }) => 2 * m },
);

export const robustWork = fragment<Job>()
  .workspace('work', 'real')
  .workSize('lwork', 'work', ({ jobz, n }) => Math.max(1, (jobz === 'V' ? 18 : 12) * n))
  .workspace('iwork', 'integer')
  .workSize('liwork', 'iwork', ({ jobz, n }) => Math.max(1, (jobz === 'V' ? 10 : 8) * n));

export const selectedScratch = fragment<Job & Range>().scratch(({ jobz, range, n, il, iu }) =>
  jobz === 'V' && range !== 'V' ? n * mostSelected(range, n, il, iu) : 0,
);

export const twoByTwo = fragment()
  .scalar('a', 'The first diagonal element, which is real.')
  .scalar('b', 'The element above the diagonal.')
  .scalar('c', 'The second diagonal element.')
  .output('rt1', 'real', 'The eigenvalue of larger modulus.')
  .output('rt2', 'real', 'The other.');

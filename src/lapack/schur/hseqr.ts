import { setIdentity } from '../../aux/storage/laset';
import { routine } from '../../core/routine';
import type { Matrix, SplitVector } from '../../core/views';
import { allFinite } from '../../kernels/norms';
import { activeRows, eigenvalues } from './arguments';
import { readEigenvalues } from './method/blocks';
import { isFiniteWhereRead, solveBlock } from './method/hessenberg-schur';
import { iterateWithChains } from './method/multishift';

/**
 * The eigenvalues of a Hessenberg matrix with zeros below, which is triangular outside the rows from `lo` to `hi`; if
 * `whole`, also its Schur form. Those rows of Z get the transformation. Returns INFO.
 */
export function hseqr(whole: boolean, h: Matrix, lo: number, hi: number, w: SplitVector, z: Matrix | null): number {
  for (let k = 0; k < h.rows; k++) if (k < lo || k >= hi) readEigenvalues(h, w, k, k + 1);
  return solveBlock(iterateWithChains, { h, z: z && hi - lo < z.rows ? z.sliceRows(lo, hi) : z, whole }, lo, hi, w);
}

routine(
  { s: 'shseqr', d: 'dhseqr', c: 'chseqr', z: 'zhseqr' },
  'The eigenvalues and the Schur form H = Z T Z^H of a Hessenberg matrix, by multishift QR with early deflation.',
)
  .flag('job', 'SE', "The Schur form ('S'), or only the eigenvalues ('E').")
  .flag('compz', 'INV', "Forms Z ('I'), multiplies the Q in z by it ('V'), or neither ('N').")
  .size('n', 'The order of H.')
  .with(activeRows)
  .matrix(
    'h',
    'ldh',
    'inout',
    ({ n }) => [n, n],
    "H; afterwards with 'S' T, with zeros below, and with 'E' undefined.",
    {
      part: () => 'H',
      storedPart: ({ job }) => (job === 'S' ? 'A' : 'H'),
    },
  )
  .finite(
    'h',
    ({ job, ilo, ihi, h }) => allFinite(h.diagonal().asColumn()) && isFiniteWhereRead(h, job === 'S', ilo, ihi),
  )
  .with(eigenvalues)
  .matrix(
    'z',
    'ldz',
    'inout',
    ({ n }) => [n, n],
    "Z or Q Z. With 'V', Q is the identity outside the rows from ilo to ihi.",
    {
      job: ({ compz }) => compz !== 'N',
      reads: ({ compz }) => compz === 'V',
    },
  )
  .finite(
    'z',
    ({ compz, ilo, ihi, z }) => compz !== 'V' || allFinite(z!.block(ilo - 1, ilo - 1, ihi - ilo + 1, ihi - ilo + 1)),
  )
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, n), { asks: ({ n }) => 32 * n })
  .info('i > 0 if the iteration failed: only the eigenvalues before ilo and after i are found.')
  .runs(({ job, compz, ilo, ihi, h, w, z }) => {
    if (compz === 'I') setIdentity(z!);
    return { info: hseqr(job === 'S', h, ilo - 1, ihi, w, z) };
  });

import { routine } from '../../core/routine';
import { allFinite } from '../../kernels/norms';
import { eigenvalues } from './arguments';
import { isFiniteWhereRead, solveBlock } from './method/hessenberg-schur';
import { iterateWithOneBulge } from './method/qr-iteration';

routine(
  { s: 'slahqr', d: 'dlahqr', c: 'clahqr', z: 'zlahqr' },
  'The eigenvalues and the Schur form of a block of a Hessenberg matrix, by the QR iteration with one bulge.',
)
  .boolean('wantt', 'Whether the Schur form T is wanted.')
  .boolean('wantz', 'Whether Z gets the transformation.')
  .count('n', 'The order of H.')
  .integer('ilo', 'The first row of the block, which is split from the rest. Only its eigenvalues are stored.')
  .require('ilo', ({ n, ilo }) => n === 0 || (ilo >= 1 && ilo <= n + 1), 'between 1 and n + 1')
  .integer('ihi', 'Its last row.')
  .require('ihi', ({ n, ihi }) => n === 0 || ihi <= n, 'at most n')
  .matrix('h', 'ldh', 'inout', ({ n }) => [n, n], 'H; afterwards T, with zeros below, or else undefined.', {
    part: () => 'H',
    storedPart: ({ wantt }) => (wantt ? 'A' : 'H'),
    lenient: true,
  })
  .finite('h', ({ wantt, ilo, ihi, h }) => isFiniteWhereRead(h, wantt, ilo, ihi))
  .with(eigenvalues)
  .integer('iloz', 'The first row of Z to transform.')
  .require('iloz', ({ wantz, n, iloz }) => !wantz || n === 0 || iloz >= 1, 'at least 1')
  .integer('ihiz', 'The last.')
  .require('ihiz', ({ wantz, n, iloz, ihiz }) => !wantz || n === 0 || ihiz >= iloz - 1, 'at least iloz - 1')
  .matrix('z', 'ldz', 'inout', ({ ihi, ihiz }) => [ihiz, ihi], 'Z; afterwards its product with the transformation.', {
    job: ({ wantz }) => wantz,
  })
  .finite('z', ({ ilo, iloz, z }) => !z || allFinite(z.from(iloz - 1, ilo - 1)))
  .info('i > 0 if the iteration failed: only the eigenvalues after i are found.')
  .skips(({ n, ilo, ihi }) => n === 0 || ihi < ilo)
  .sample({ iloz: 1 })
  .runs(({ wantt, ilo, ihi, h, w, iloz, z }) => ({
    info: solveBlock(iterateWithOneBulge, { h, z: z && z.from(iloz - 1, 0), whole: wantt }, ilo - 1, ihi, w),
  }));

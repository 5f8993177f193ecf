import { routine } from '../../core/routine';
import { advisedRoutine } from './arguments';

/** No routine here uses these. Ported eigenvalue code does, and gets values in the ranges that it expects. */
export function iparmq(ispec: number, order: number): number {
  const shifts = order < 30 ? 2 : order < 60 ? 4 : order < 150 ? 10 : order < 590 ? 24 : 64;
  return [75, shifts, 14, shifts, 0, 10][ispec - 12] ?? -1;
}

routine({ any: 'iparmq' }, 'Tuning values for multishift QR and QZ codes, as ilaenv gives them. They may change.')
  .integer(
    'ispec',
    'What to return: the least order for multishift sweeps (12), the size of the deflation window (13), the percentage of deflations that spares a sweep (14), the number of shifts (15), whether to accumulate reflections (16), or the relative cost of chasing a bulge (17).',
  )
  .with(advisedRoutine)
  .integer('n', 'The order of the matrix.')
  .integer('ilo', 'The first row of its active block.')
  .integer('ihi', 'The last row.')
  .integer('lwork', 'The size of the workspace. It is not used.')
  .returns('integer', 'The value; -1 for an unknown ispec.')
  .sample({ ispec: 15, name: 'DHSEQR' })
  .inPlace()
  .runs(({ ispec, ilo, ihi }) => iparmq(ispec, ihi - ilo + 1));

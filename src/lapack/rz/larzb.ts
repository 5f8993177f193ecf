import { blockProduct } from '../../aux/reflectors/larfb';
import { applyStacked } from '../../aux/reflectors/method/stacked';
import { routine } from '../../core/routine';
import { multiplied } from '../qr/arguments';
import { backwardRows } from './arguments';

routine(
  { s: 'slarzb', d: 'dlarzb', c: 'clarzb', z: 'zlarzb' },
  'Applies a block reflector of tzrzf, or its adjoint, to a matrix.',
)
  .remarks('H is the conjugate of I - U^H T U, where U = (I 0 V).')
  .with(blockProduct)
  .with(backwardRows)
  .count('m', 'Rows of C.')
  .count('n', 'Columns of C.')
  .count('k', 'The number of reflectors.')
  .count('l', 'Columns of V.')
  .require(
    'l',
    ({ side, m, n, k, l }) => k + l <= (side === 'L' ? m : n) || m === 0 || n === 0,
    'at most the order of H less k',
  )
  .matrix('v', 'ldv', 'in', ({ k, l }) => [k, l], 'The ends of the vectors, one to a row.', { lenient: true })
  .matrix('t', 'ldt', 'in', ({ k }) => [k, k], 'The lower triangle that larzt forms.', {
    lenient: true,
    part: () => 'L',
  })
  .with(multiplied)
  .integer('ldwork', 'Not used.')
  .sample({ m: 4, n: 4, k: 2, l: 2 })
  .runs(({ side, trans, k, l, v, t, c }) => {
    const middle = trans === 'N' ? t.conjugate() : t.transposed();
    if (side === 'L') applyStacked(v.transposed(), middle, c.sliceRows(0, k), c.from(c.rows - l, 0));
    else
      applyStacked(
        v.adjoint(),
        middle.transposed(),
        c.sliceColumns(0, k).transposed(),
        c.from(0, c.cols - l).transposed(),
      );
  });

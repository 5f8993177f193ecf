import { blockProduct, givenBlock } from '../../aux/reflectors/larfb';
import { asForwardColumns, reflectorStorage } from '../../aux/reflectors/larft';
import { routine } from '../../core/routine';
import { reversedFor } from '../qr/method/mirrors';
import { multipliedPair, pentagonalReflectors } from './arguments';
import { tpmqrt } from './tpmqrt';

routine(
  { s: 'stprfb', d: 'dtprfb', c: 'ctprfb', z: 'ztprfb' },
  'Applies a block reflector H, whose vectors are unit vectors and a pentagon V, to a matrix C in two blocks A and B.',
)
  .remarks(
    'Forwards, A comes before B in C, and the trapezoid ends the vectors of V. Backwards, B comes first, and the trapezoid starts them.',
  )
  .with(blockProduct)
  .with(reflectorStorage)
  .with(pentagonalReflectors)
  .with(givenBlock)
  .with(multipliedPair)
  .integer('ldwork', 'Not used.')
  .runs(({ side, trans, direct, storev, l, v, t, a, b }) => {
    const columns = asForwardColumns(direct, storev, v);
    if (direct === 'F') tpmqrt(side, trans, columns, l, t, a, b);
    else tpmqrt(side, trans, columns, l, t.reversed(), reversedFor(side, a), reversedFor(side, b));
  });

import { routine } from '../../core/routine';
import { sideAndOperation } from '../qr/arguments';
import { opposite } from '../qr/method/mirrors';
import { multipliedPair, pentagonalReflectors, rowBlocks } from './arguments';
import { tpmqrt } from './tpmqrt';

routine(
  { s: 'stpmlqt', d: 'dtpmlqt', c: 'ctpmlqt', z: 'ztpmlqt' },
  'Multiplies a matrix C, given as two blocks A and B, by the Q of tplqt.',
)
  .with(sideAndOperation)
  .with(pentagonalReflectors)
  .with(rowBlocks)
  .with(multipliedPair)
  .info()
  .runs(({ side, trans, v, l, t, a, b }) => tpmqrt(side, opposite(trans), v.adjoint(), l, t, a, b));

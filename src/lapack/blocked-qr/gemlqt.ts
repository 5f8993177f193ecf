import { routine } from '../../core/routine';
import { multiplication, multiplied, reflectorCount } from '../qr/arguments';
import { applySafely } from '../qr/method/guards';
import { opposite } from '../qr/method/mirrors';
import { rowBlocks } from './arguments';
import { applyCompact } from './gemqrt';

routine({ s: 'sgemlqt', d: 'dgemlqt', c: 'cgemlqt', z: 'zgemlqt' }, 'Multiplies a matrix by the Q of gelqt.')
  .with(multiplication)
  .with(reflectorCount)
  .with(rowBlocks)
  .with(multiplied)
  .info()
  .runs(({ side, trans, v, t, c }) => applySafely(applyCompact, side, opposite(trans), v.adjoint(), t, c));

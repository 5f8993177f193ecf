import { routine } from '../../core/routine';
import { givenRows, multiplication, reflectorCount } from '../qr/arguments';
import { opposite } from '../qr/method/mirrors';
import { opaqueProduct } from './arguments';
import { gemqr } from './gemqr';

routine({ s: 'sgemlq', d: 'dgemlq', c: 'cgemlq', z: 'zgemlq' }, 'Multiplies a matrix by the Q of gelq.')
  .with(multiplication)
  .with(reflectorCount)
  .with(givenRows)
  .with(opaqueProduct)
  .info()
  .runs(({ side, trans, a, t, c }) => gemqr(side, opposite(trans), a.adjoint(), t, c));

import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { skipsEmpty } from '../qr/arguments';
import { onAdjoint } from '../qr/method/mirrors';
import { TRIANGLES, factoredRows } from './arguments';
import { geqrt } from './geqrt';

routine(
  { s: 'sgelqt', d: 'dgelqt', c: 'cgelqt', z: 'zgelqt' },
  'Factors A = L Q, with Q as blocks of reflectors in compact WY form.',
)
  .remarks('L and the reflectors are those of gelqf. gemlqt applies Q.')
  .with(dimensions)
  .integer('mb', 'Reflectors in a block.')
  .require('mb', ({ m, n, mb }) => mb >= 1 && (mb <= Math.min(m, n) || m === 0 || n === 0), 'between 1 and min(m, n)')
  .with(factoredRows)
  .matrix('t', 'ldt', 'out', ({ m, n, mb }) => [mb, Math.min(m, n)], TRIANGLES)
  .workspace('work')
  .info()
  .with(skipsEmpty)
  .runs(({ a, t }) => onAdjoint(a, (columns) => geqrt(columns, t)));

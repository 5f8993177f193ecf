import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { skipsEmpty, wideShape } from '../qr/arguments';
import { onAdjoint } from '../qr/method/mirrors';
import { factoredRows, wholeRowTriangle } from './arguments';
import { geqrt3 } from './geqrt3';

routine(
  { s: 'sgelqt3', d: 'dgelqt3', c: 'cgelqt3', z: 'zgelqt3' },
  'Factors a wide A = L Q, with Q as one block of reflectors in compact WY form, recursively.',
)
  .with(dimensions)
  .with(wideShape)
  .with(factoredRows)
  .with(wholeRowTriangle)
  .info()
  .with(skipsEmpty)
  .runs(({ a, t }) => onAdjoint(a, (columns) => geqrt3(columns, t)));

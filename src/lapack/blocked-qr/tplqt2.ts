import { routine } from '../../core/routine';
import { pentagon, triangleBesidePentagon, wholeRowTriangle } from './arguments';
import { tplqt } from './tplqt';

routine(
  { s: 'stplqt2', d: 'dtplqt2', c: 'ctplqt2', z: 'ztplqt2' },
  'Factors a triangle A beside a pentagon B as L Q, with Q as one block of reflectors.',
)
  .with(pentagon)
  .with(triangleBesidePentagon)
  .with(wholeRowTriangle)
  .info()
  .runs(({ a, b, l, t }) => tplqt(a, b, l, t));

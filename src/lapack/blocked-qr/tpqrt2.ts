import { routine } from '../../core/routine';
import { pentagon, triangleOverPentagon, wholeTriangle } from './arguments';
import { tpqrt } from './tpqrt';

routine(
  { s: 'stpqrt2', d: 'dtpqrt2', c: 'ctpqrt2', z: 'ztpqrt2' },
  'Factors a triangle A on top of a pentagon B as Q R, with Q as one block of reflectors.',
)
  .with(pentagon)
  .with(triangleOverPentagon)
  .with(wholeTriangle)
  .info()
  .runs(({ a, b, l, t }) => tpqrt(a, b, l, t));

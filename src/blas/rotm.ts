import { routine } from '../core/routine';
import { re } from '../core/scalar';
import type { Vector } from '../core/views';
import { IDENTITY, UNIT_DIAGONAL } from './modified-rotation';

function rotm(x: Vector, y: Vector, param: Vector): void {
  const flag = re(param.get(0));
  if (flag === IDENTITY) return;
  const hasDiagonal = flag !== UNIT_DIAGONAL;
  const hasOffDiagonal = flag <= UNIT_DIAGONAL;
  const h11 = hasDiagonal ? re(param.get(1)) : 1;
  const h21 = hasOffDiagonal ? re(param.get(2)) : -1;
  const h12 = hasOffDiagonal ? re(param.get(3)) : 1;
  const h22 = hasDiagonal ? re(param.get(4)) : 1;
  const { data: xs, stride: xStride } = x;
  const { data: ys, stride: yStride } = y;
  for (let n = x.length, i = x.offset, j = y.offset; n > 0; n--, i += xStride, j += yStride) {
    const u = xs[i];
    const v = ys[j];
    xs[i] = h11 * u + h12 * v;
    ys[j] = h21 * u + h22 * v;
  }
}

routine({ s: 'srotm', d: 'drotm' }, 'Applies a modified plane rotation H, as rotmg makes it, to x and y.')
  .count('n', 'Elements of x and y.')
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x; afterwards h11 x + h12 y.')
  .strided('y', 'incy', 'inout', ({ n }) => n, 'y; afterwards h21 x + h22 y.')
  .vector(
    'param',
    'in',
    () => 5,
    'A flag, h11, h21, h12, h22. Flag -2 implies H = I, -1 nothing, 0 h11 = h22 = 1, and 1 h12 = -h21 = 1.',
  )
  .spells({ x: ['sx', 'dx'], y: ['sy', 'dy'], param: ['sparam', 'dparam'] })
  .skips(({ n }) => n === 0)
  .inPlace()
  .runs(({ x, y, param }) => rotm(x, y, param));

import { routine } from '../../core/routine';
import type { Vector } from '../../core/views';
import { transformUnrolled, unrollable } from '../../kernels/unrolled';
import { IDENTITY, UNIT_DIAGONAL } from './method/modified-rotation';

function rotm(x: Vector, y: Vector, { data: param, offset }: Vector): void {
  const flag = param[offset];
  if (flag === IDENTITY) return;
  const hasDiagonal = flag !== UNIT_DIAGONAL;
  const hasOffDiagonal = flag <= UNIT_DIAGONAL;
  const h11 = hasDiagonal ? param[offset + 1] : 1;
  const h21 = hasOffDiagonal ? param[offset + 2] : -1;
  const h12 = hasOffDiagonal ? param[offset + 3] : 1;
  const h22 = hasDiagonal ? param[offset + 4] : 1;
  const { data: xs, stride: xStride } = x;
  const { data: ys, stride: yStride } = y;
  const done = unrollable(x.length, xStride, yStride);
  if (done > 0) transformUnrolled(done, xs, x.offset, ys, y.offset, h11, h12, h21, h22);
  for (let n = x.length - done, i = x.offset + done, j = y.offset + done; n > 0; n--, i += xStride, j += yStride) {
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

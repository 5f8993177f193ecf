import { routine } from '../../core/routine';
import type { Vector } from '../../core/views';
import { transform } from '../../kernels/vector';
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
  transform(x, y, h11, h12, h21, h22);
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
  .inArena('x', 'y')
  .runs(({ x, y, param }) => rotm(x, y, param));

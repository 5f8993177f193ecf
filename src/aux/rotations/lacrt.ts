import { routine } from '../../core/routine';
import { type Scalar, add, mul, sub } from '../../core/scalar';
import type { Vector } from '../../core/views';

function lacrt(x: Vector, y: Vector, c: Scalar, s: Scalar): void {
  for (let i = 0; i < x.length; i++) {
    const first = x.get(i);
    const second = y.get(i);
    y.set(i, sub(mul(c, second), mul(s, first)));
    x.set(i, add(mul(c, first), mul(s, second)));
  }
}

routine({ c: 'clacrt', z: 'zlacrt' }, 'Applies [c s; -s c], with a complex cosine and sine, to x and y.')
  .count('n', 'Elements of x and y.')
  .strided('cx', 'incx', 'inout', ({ n }) => n, 'x; afterwards c x + s y.')
  .strided('cy', 'incy', 'inout', ({ n }) => n, 'y; afterwards c y - s x.')
  .scalar('c', 'The cosine.')
  .scalar('s', 'The sine.')
  .inPlace()
  .runs(({ cx, cy, c, s }) => lacrt(cx, cy, c, s));

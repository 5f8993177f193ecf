import { routine } from '../../core/routine';
import { im, re, scalar } from '../../core/scalar';

const UP = 1.6225927682921336e32; // 2^107

/**
 * (a + i b) / (c + i d), after Baudin and Smith, "A robust complex division in Scilab". Unlike `div`, it keeps a part of
 * the quotient that is hundreds of orders smaller than the other.
 */
function ladiv(a: number, b: number, c: number, d: number): { p: number; q: number } {
  if (Math.abs(d) > Math.abs(c)) return ladiv(b, -a, d, -c);
  const [above, below] = [inwards(Math.max(Math.abs(a), Math.abs(b))), inwards(Math.abs(c))];
  return {
    p: realPart(a * above, b * above, c * below, d * below) * (below / above),
    q: realPart(b * above, -a * above, c * below, d * below) * (below / above),
  };
}

function inwards(size: number): number {
  return size > 8e307 ? 0.5 : size < 4e-292 ? UP : 1;
}

/** Smith's formula for |d| <= |c|, with its products in an order that does not underflow. */
function realPart(a: number, b: number, c: number, d: number): number {
  const ratio = d / c;
  const divisor = c + d * ratio;
  if (ratio === 0) return (a + (d === 0 ? 0 : d * (b / c))) / divisor;
  return b * ratio === 0 ? a / divisor + (b / divisor) * ratio : (a + b * ratio) / divisor;
}

routine(
  { s: 'sladiv', d: 'dladiv' },
  'Divides p + i q = (a + i b) / (c + i d), without needless overflow or underflow.',
)
  .real('a', 'The real part of the dividend.')
  .real('b', 'Its imaginary part.')
  .real('c', 'The real part of the divisor.')
  .real('d', 'Its imaginary part.')
  .output('p', 'real', 'The real part of the quotient.')
  .output('q', 'real', 'Its imaginary part.')
  .inPlace()
  .runs(({ a, b, c, d }) => ladiv(a, b, c, d));

routine({ c: 'cladiv', z: 'zladiv' }, 'Divides complex numbers, without needless overflow or underflow.')
  .scalar('x', 'The dividend.')
  .scalar('y', 'The divisor.')
  .returns('scalar', 'x / y.')
  .inPlace()
  .runs(({ x, y }) => {
    const { p, q } = ladiv(re(x), im(x), re(y), im(y));
    return scalar(p, q);
  });

/** Complex arithmetic in double precision. Every operand may be a real number too. */
import { copySign, exponent, hypot, timesPowerOfTwo } from '../core/floats';
import type { Complex } from '../types';
import { repeatedProduct } from './repeated-product';

type Operand = Complex | number;

/** CMPLX: re + i im. */
export function cmplx(re: number, im = 0): Complex {
  return { re, im };
}

export function widened(x: Operand): Complex {
  return typeof x === 'number' ? cmplx(x) : x;
}

/** x + y. */
export function cadd(x: Operand, y: Operand): Complex {
  const [a, b] = [widened(x), widened(y)];
  return cmplx(a.re + b.re, a.im + b.im);
}

/** x - y. */
export function csub(x: Operand, y: Operand): Complex {
  return cadd(x, cneg(y));
}

/** -x. */
export function cneg(x: Operand): Complex {
  return cmul(-1, x);
}

/** CONJG. */
export function conjg(x: Operand): Complex {
  const { re, im } = widened(x);
  return cmplx(re, -im);
}

/** x y. */
export function cmul(x: Operand, y: Operand): Complex {
  const b = widened(y);
  if (typeof x === 'number') return cmplx(x * b.re, x * b.im);
  return typeof y === 'number' ? cmul(y, x) : cmplx(x.re * b.re - x.im * b.im, x.re * b.im + x.im * b.re);
}

/** The exponent of the larger part, or 0 if that is 0, Inf or NaN. */
function exponentOf({ re, im }: Complex): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  return size > 0 && size < Infinity ? exponent(size) : 0;
}

function scaled({ re, im }: Complex, k: number): Complex {
  const half = k >> 1;
  return cmplx(
    timesPowerOfTwo(timesPowerOfTwo(re, half), k - half),
    timesPowerOfTwo(timesPowerOfTwo(im, half), k - half),
  );
}

/** x / y, without needless overflow or underflow. */
export function cdiv(x: Operand, y: Operand): Complex {
  const [a, b] = [widened(x), widened(y)];
  if (b.im === 0) return cmplx(a.re / b.re, a.im / b.re);
  const [j, k] = [exponentOf(a), exponentOf(b)];
  const divisor = scaled(b, -k);
  const product = cmul(scaled(a, -j), conjg(divisor));
  return scaled(cdiv(product, divisor.re * divisor.re + divisor.im * divisor.im), j - k);
}

/** ABS. */
export function cabs(x: Operand): number {
  const { re, im } = widened(x);
  return hypot(re, im);
}

/** SQRT: the root whose real part is not negative. */
export function csqrt(x: Operand): Complex {
  const k = exponentOf(widened(x)) >> 1;
  const { re, im } = scaled(widened(x), -2 * k);
  const larger = Math.sqrt((hypot(re, im) + Math.abs(re)) / 2);
  const smaller = larger === 0 ? 0 : Math.abs(im) / (2 * larger);
  return scaled(re >= 0 ? cmplx(larger, copySign(smaller, im)) : cmplx(smaller, copySign(larger, im)), k);
}

/** EXP. */
export function cexp(x: Operand): Complex {
  const { re, im } = widened(x);
  return im === 0 ? cmplx(Math.exp(re), im) : cmul(Math.exp(re), cmplx(Math.cos(im), Math.sin(im)));
}

/** LOG: the value whose imaginary part lies between -pi and pi. */
export function clog(x: Operand): Complex {
  const { re, im } = widened(x);
  const [larger, smaller] = [Math.max(Math.abs(re), Math.abs(im)), Math.min(Math.abs(re), Math.abs(im))];
  const ratio = smaller === 0 || larger === Infinity ? 0 : smaller / larger;
  return cmplx(Math.log(larger) + Math.log1p(ratio * ratio) / 2, Math.atan2(im, re));
}

/** SIN. */
export function csin(x: Operand): Complex {
  const { re, im } = widened(x);
  return cmplx(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
}

/** COS. */
export function ccos(x: Operand): Complex {
  const { re, im } = widened(x);
  return cmplx(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im));
}

/** X ** Y, by multiplications if y is a whole number. */
export function cpow(x: Operand, y: Operand): Complex {
  if (typeof y === 'number' && (y | 0) === y)
    return repeatedProduct(y < 0 ? cdiv(1, x) : widened(x), y, cmplx(1), cmul);
  return cabs(x) === 0 && widened(y).re > 0 ? cmplx(0) : cexp(cmul(y, clog(x)));
}

import { copySign, hypot } from '../../core/floats';
import { ULP, rounded } from '../../core/precision';
import { routine } from '../../core/routine';

/** The standard form [a b; c d] = [cs sn; -sn cs] A [cs -sn; sn cs]: either c = 0, or a = d and b c < 0. */
export interface StandardBlock {
  a: number;
  b: number;
  c: number;
  d: number;
  cs: number;
  sn: number;
}

/** The real Schur form of [a b; c d]. Its eigenvalues are a + i y and d - i y, with y = `imaginaryPart(b, c)`. */
export function lanv2(a: number, b: number, c: number, d: number): StandardBlock {
  const size = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
  const isExtreme = size > 1e306 || size < 1e-280;
  if (!isExtreme || isTrivial(a, b, c, d)) return standardize(a, b, c, d);
  const factor = size > 1 ? 0.0625 : 1.2676506002282294e30; // 2^100
  const form = standardize(a * factor, b * factor, c * factor, d * factor);
  return followedBy(form, standardize(form.a / factor, form.b / factor, form.c / factor, form.d / factor));
}

/** Of the first eigenvalue of a standard block. */
export function imaginaryPart(b: number, c: number): number {
  return c === 0 ? 0 : Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
}

function isTrivial(a: number, b: number, c: number, d: number): boolean {
  return c === 0 || b === 0 || (a === d && b < 0 !== c < 0);
}

function standardize(a: number, b: number, c: number, d: number): StandardBlock {
  if (b === 0 && c !== 0) return { a: d, b: -c, c: 0, d: a, cs: 0, sn: 1 };
  if (isTrivial(a, b, c, d)) return { a, b, c, d, cs: 1, sn: 0 };
  const p = (a - d) / 2;
  const larger = Math.max(Math.abs(b), Math.abs(c));
  const smaller = Math.min(Math.abs(b), Math.abs(c)) * Math.sign(b) * Math.sign(c);
  const unit = Math.max(Math.abs(p), larger);
  // (p^2 + b c) / unit. Where rounding could have decided its sign, the signs of b and c decide after a rotation.
  const square = (p / unit) * p;
  const discriminant = square + (larger / unit) * smaller;
  if (!(discriminant > 4 * ULP * square)) return withEqualDiagonal(a, b, c, d);
  const z = p + copySign(Math.sqrt(unit) * Math.sqrt(discriminant), p);
  // These two may be subnormal beside a large diagonal.
  const reach = Math.max(Math.abs(c), Math.abs(z));
  const norm = hypot(c / reach, z / reach);
  return { a: d + z, b: b - c, c: 0, d: d - (larger / z) * smaller, cs: z / reach / norm, sn: c / reach / norm };
}

function withEqualDiagonal(a: number, b: number, c: number, d: number): StandardBlock {
  // The angle depends on the ratio of these two alone, which must not be subnormal.
  const unit = Math.max(Math.abs(b + c), Math.abs(a - d));
  const sum = (b + c) / unit;
  const gap = (a - d) / unit;
  const norm = hypot(sum, gap);
  const cs = Math.sqrt((1 + Math.abs(sum) / norm) / 2);
  const sn = (-gap / (2 * norm * cs)) * copySign(1, sum);
  const mean = (a + d) / 2;
  const upper = rounded((b * cs - a * sn) * cs + (d * cs - c * sn) * sn);
  const lower = rounded((c * cs + d * sn) * cs - (a * cs + b * sn) * sn);
  const form = { a: mean, b: upper, c: lower, d: mean, cs, sn };
  if (upper === 0 && lower !== 0) return followedBy(form, standardize(mean, upper, lower, mean));
  if (isTrivial(mean, upper, lower, mean)) return form;
  const rootB = Math.sqrt(Math.abs(upper));
  const rootC = Math.sqrt(Math.abs(lower));
  const spread = copySign(rootB * rootC, lower);
  const length = hypot(rootB, rootC);
  const triangle = {
    a: mean + spread,
    b: upper - lower,
    c: 0,
    d: mean - spread,
    cs: rootB / length,
    sn: rootC / length,
  };
  return followedBy(form, triangle);
}

function followedBy(first: StandardBlock, { a, b, c, d, cs, sn }: StandardBlock): StandardBlock {
  return { a, b, c, d, cs: first.cs * cs - first.sn * sn, sn: first.cs * sn + first.sn * cs };
}

routine({ s: 'slanv2', d: 'dlanv2' }, 'The Schur form [cs sn; -sn cs] [a b; c d] [cs -sn; sn cs] of a 2 x 2 matrix.')
  .remarks('Afterwards either c = 0, or a = d and b c < 0, in which case the eigenvalues are complex.')
  .updated('a', 'real', 'The element (1,1); afterwards that of the Schur form.')
  .updated('b', 'real', 'Likewise (1,2).')
  .updated('c', 'real', 'Likewise (2,1).')
  .updated('d', 'real', 'Likewise (2,2).')
  .output('rt1r', 'real', 'The real part of the first eigenvalue.')
  .output('rt1i', 'real', 'Its imaginary part, which is not negative.')
  .output('rt2r', 'real', 'The real part of the second eigenvalue.')
  .output('rt2i', 'real', 'Its imaginary part.')
  .output('cs', 'real', 'The cosine of the rotation.')
  .output('sn', 'real', 'Its sine.')
  .inPlace()
  .runs(({ a, b, c, d }) => {
    const form = lanv2(a, b, c, d);
    const y = imaginaryPart(form.b, form.c);
    // A spread of the form would take longer than all the rest.
    return {
      a: form.a,
      b: form.b,
      c: form.c,
      d: form.d,
      cs: form.cs,
      sn: form.sn,
      rt1r: form.a,
      rt1i: y,
      rt2r: form.d,
      rt2i: 0 - y,
    };
  });

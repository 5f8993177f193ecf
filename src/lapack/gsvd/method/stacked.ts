/** The GSVD from matrix products: a QR factorization of A and B stacked, and the CS decomposition of its Q. */
import { lange } from '../../../aux/norms/lange';
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { clearBelowDiagonal } from '../../../aux/storage/laset';
import { trmm } from '../../../blas/level3/trmm';
import { exponent, hypot } from '../../../core/floats';
import { ULP } from '../../../core/precision';
import { ONE } from '../../../core/scalar';
import { scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone, copy, copyVector } from '../../../kernels/copy';
import { norm2 } from '../../../kernels/norms';
import { scaleReal } from '../../../kernels/vector';
import { geqrf } from '../../qr/geqrf';
import { gerqf } from '../../qr/gerqf';
import { orgqr } from '../../qr/orgqr';
import { ormrq } from '../../qr/ormrq';
import { sortRows, unsortRows } from '../../qr/method/row-order';
import { type CosineSine, cosineSine } from '../../csd/method/cosine-sine';
import type { LeftFactors } from './left-factor';
import type { Core, Exponents, Values } from './pair';
import { valuesOfQuotient } from './tangent';
import { finishRow } from './values';

/**
 * Leaves R in A and D2 R in B, both at their true scale. Cosines and sines get only absolute accuracy, unless the pair
 * is `graded`. Returns false, with the core as it was, if relative accuracy cannot be had then, or if an SVD fails.
 */
export function solveStacked(
  { top, a, b, q }: Core,
  { u, v }: LeftFactors,
  exponents: Exponents,
  values: Values,
  graded: boolean,
): boolean {
  const l = b.rows;
  // With equal norms, each matrix gets errors in proportion to its own.
  const stacked = scratchMatrix(a.rows + l, l);
  const [upper, lower] = [stacked.sliceRows(0, a.rows), stacked.from(a.rows, 0)];
  const scaled = { a: exponents.a + copyWithUnitNorm(a, upper), b: exponents.b + copyWithUnitNorm(b, lower) };

  // Sorted, the rows of two triangles also form a staircase, whose zeros the QR factorization skips.
  const exchanges = sortRows(stacked);
  const tau = scratchVector(l);
  geqrf(stacked, tau);
  const triangle = clone(stacked.sliceRows(0, l));
  orgqr(stacked, tau);
  unsortRows(stacked, exchanges);

  const parts = cosineSine(upper, lower, u !== null, v !== null);
  if (!parts) return false;
  const r = clone(parts.w.adjoint());
  trmm('R', { matrix: triangle, upper: true, unit: false }, ONE, r);
  if (graded) {
    copyWithUnitNorm(a, upper);
    copyWithUnitNorm(b, lower);
    const quotients = valuesOfQuotient(upper, lower);
    if (!quotients || !adoptValues(parts, quotients, r)) return false;
  }
  u?.turn(parts.u!);
  v?.turn(parts.v!);

  gerqf(r, tau);
  if (top.rows > 0) ormrq('R', 'C', r, tau, top);
  if (q) ormrq('R', 'C', r, tau, q);
  clearBelowDiagonal(r);

  for (let i = 0; i < a.rows; i++) {
    const { alpha, beta } = finishRow(parts.cosines[i], parts.sines[i], scaled, r.row(i, i), a.row(i, i), b.row(i, i));
    values.alpha.set(i, alpha);
    values.beta.set(i, beta);
  }
  for (let i = a.rows; i < l; i++) {
    copyVector(r.row(i), b.row(i));
    scaleReal(parts.sines[i], b.row(i));
  }
  scaleByPowerOfTwo(b.from(a.rows, 0), scaled.b);
  return true;
}

/** Puts better values in the place of those that multiply the rows of R. False if that moves A or B beyond rounding. */
function adoptValues({ cosines, sines }: CosineSine, quotients: number[], r: Matrix): boolean {
  let squares = 0;
  quotients.forEach((quotient, i) => {
    const length = hypot(quotient, 1);
    const [cosine, sine] = [quotient / length, 1 / length];
    squares += (hypot(cosine - cosines[i], sine - sines[i]) * norm2(r.row(i))) ** 2;
    [cosines[i], sines[i]] = [cosine, sine];
  });
  return Math.sqrt(squares / r.cols) <= 8 * ULP;
}

/** Returns the exponent that undoes the scaling. */
function copyWithUnitNorm(from: Matrix, to: Matrix): number {
  const norm = lange('F', from);
  const k = norm === 0 ? 0 : exponent(norm);
  copy(from, to);
  scaleByPowerOfTwo(to, -k);
  return k;
}

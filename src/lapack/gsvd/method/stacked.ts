/** The GSVD from matrix products: a QR factorization of A and B stacked, and the CS decomposition of its Q. */
import { lange } from '../../../aux/norms/lange';
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { clearBelowDiagonal } from '../../../aux/storage/laset';
import { gemm } from '../../../blas/level3/gemm';
import { exponent } from '../../../core/floats';
import { ONE, ZERO } from '../../../core/scalar';
import { scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone, copy, copyVector } from '../../../kernels/copy';
import { scaleReal } from '../../../kernels/vector';
import { geqrf } from '../../qr/geqrf';
import { gerqf } from '../../qr/gerqf';
import { orgqr } from '../../qr/orgqr';
import { ormrq } from '../../qr/ormrq';
import { sortRows, unsortRows } from '../../qr/method/row-order';
import { cosineSine, multiplyOnRight } from '../../csd/method/cosine-sine';
import type { Core, Exponents, Values } from './pair';
import { finishRow } from './values';

/**
 * Leaves R in A and D2 R in B, both at their true scale. Cosines and sines get only absolute accuracy, so if
 * `rejects` objects to them it returns false, as it does if an SVD fails, with the core as it was.
 */
export function solveStacked(
  core: Core,
  exponents: Exponents,
  values: Values,
  rejects?: (cosines: number[], sines: number[]) => boolean,
): boolean {
  const { top, a, b, u, v, q } = core;
  const l = b.rows;
  // With equal norms, each matrix gets errors in proportion to its own.
  const stacked = scratchMatrix(a.rows + l, l);
  const [upper, lower] = [stacked.sliceRows(0, a.rows), stacked.from(a.rows, 0)];
  const scaled = { a: exponents.a + copyWithUnitNorm(a, upper), b: exponents.b + copyWithUnitNorm(b, lower) };

  const exchanges = sortRows(stacked);
  const tau = scratchVector(l);
  geqrf(stacked, tau);
  const triangle = clone(stacked.sliceRows(0, l));
  clearBelowDiagonal(triangle);
  orgqr(stacked, tau);
  unsortRows(stacked, exchanges);

  const parts = cosineSine(upper, lower, u !== null, v !== null);
  if (!parts || rejects?.(parts.cosines.slice(0, a.rows), parts.sines)) return false;
  if (u) multiplyOnRight(u, parts.u!);
  if (v) multiplyOnRight(v, parts.v!);

  const r = scratchMatrix(l, l);
  gemm(ONE, parts.w.adjoint(), triangle, ZERO, r);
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

/** Returns the exponent that undoes the scaling. */
function copyWithUnitNorm(from: Matrix, to: Matrix): number {
  const norm = lange('F', from);
  const k = norm === 0 ? 0 : exponent(norm);
  copy(from, to);
  scaleByPowerOfTwo(to, -k);
  return k;
}

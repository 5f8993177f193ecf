import { timesPowerOfTwo } from '../../../core/floats';
import { scratchVector } from '../../../core/scratch';
import type { Matrix, RealVector, SplitVector } from '../../../core/views';
import type { Balancing } from '../../../lapack/schur/gebal';
import { clearBelowSubdiagonal, gehrd } from '../../../lapack/schur/gehrd';
import { hseqr } from '../../../lapack/schur/hseqr';
import { orghr } from '../../../lapack/schur/orghr';

/** The eigenvalues of a balanced matrix and, if `whole`, its Schur form, whose vectors go to Z. Returns hseqr's INFO. */
export function schurForm(whole: boolean, a: Matrix, { lo, hi }: Balancing, w: SplitVector, z: Matrix | null): number {
  const tau = scratchVector(a.rows - 1);
  gehrd(a, lo, hi, tau);
  if (z) orghr(a, lo, hi, tau, z);
  clearBelowSubdiagonal(a);
  return hseqr(whole, a, lo, hi, w, z);
}

/** Multiplies by 2^k the eigenvalues that hseqr has found. */
export function rescaleEigenvalues(w: SplitVector, k: number, { lo }: Balancing, info: number): void {
  if (k === 0) return;
  for (const part of [w.re, w.im]) {
    if (info > 0) rescale(part.slice(0, lo), k);
    rescale(part.from(info), k);
  }
}

export function rescale(x: RealVector, k: number): void {
  for (let i = 0; i < x.length; i++) x.set(i, timesPowerOfTwo(x.get(i), k));
}

import { unpackUpper } from '../../../aux/reflectors/larft';
import { realPart } from '../../../core/real-parts';
import { scratchVector } from '../../../core/scratch';
import { TALL } from '../../../core/tuning';
import type { Matrix } from '../../../core/views';
import { clone } from '../../../kernels/copy';
import type { Unitary } from '../../../lapack/qr/method/guards';
import { applyInBlocks } from '../../../lapack/qr/ormqr';
import { bidiagonalize } from '../../../lapack/svd/gebrd';
import { type Bidiagonal, readBidiagonal } from '../../../lapack/svd/method/bidiagonal/bidiagonal';
import { householderQr } from './full-rank';

/** A = left B right^H, where B is real and upper bidiagonal or, if `isLower`, the transpose of that. */
export interface Reduction {
  b: Bidiagonal;
  isLower: boolean;
  left: Unitary;
  right: Unitary;
}

/** A is destroyed, or holds reflectors of the result. */
export function reduce(a: Matrix): Reduction {
  const n = a.cols;
  if (a.rows < n) {
    const { b, left, right } = reduce(clone(a.adjoint()));
    return { b, isLower: true, left: right, right: left };
  }
  if (a.rows < TALL * n) return reduceDirectly(a);
  const q = householderQr(a);
  const inner = reduceDirectly(unpackUpper(a.sliceRows(0, n)));
  const left: Unitary = (adjoint, c) => {
    if (adjoint) q(true, c);
    inner.left(adjoint, c.sliceRows(0, n));
    if (!adjoint) q(false, c);
  };
  return { ...inner, left };
}

function reduceDirectly(a: Matrix): Reduction {
  const n = a.cols;
  const [tauq, taup] = [scratchVector(n), scratchVector(n)];
  bidiagonalize(a, tauq, taup);
  const parts = realPart(a);
  return {
    b: readBidiagonal(parts.diagonal(), parts.from(0, 1).diagonal()),
    isLower: false,
    left: (adjoint, c) => applyInBlocks(adjoint, a, tauq, c),
    right: (adjoint, c) =>
      applyInBlocks(adjoint, a.block(0, 1, n, n - 1).adjoint(), taup.slice(0, n - 1), c.from(1, 0)),
  };
}

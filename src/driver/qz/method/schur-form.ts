import { scratchRealVector } from '../../../core/real-scratch';
import { COMPLEX, type Scalar } from '../../../core/scalar';
import type { RealVector } from '../../../core/views';
import { ggbak } from '../../../lapack/qz/ggbak';
import { ggbal } from '../../../lapack/qz/ggbal';
import { type Eigenvalues, normalizeDiagonal } from '../../../lapack/qz/method/eigenvalues';
import { type Pencil, rowsOfBlocks, selectedBlocks } from '../../../lapack/qz/method/pencil';
import { moveSelected } from '../../../lapack/qz/method/reordering';
import { ModeratedPair } from '../../../lapack/qz/method/scaling';
import { projectorConditions, separations } from '../../../lapack/qz/tgsen';
import { reduceToSchurForm } from './reduction';

type Predicate = (re: number, im: number, beta: Scalar) => boolean;

/** Both eigenvalues of a conjugate pair are selected if either is. */
function choose(predicate: Predicate, { alpha, beta }: Eigenvalues): Int32Array {
  const chosen = Int32Array.from({ length: beta.length }, (_, j) =>
    Number(predicate(alpha.re.get(j), alpha.im.get(j), beta.get(j))),
  );
  for (let j = 0; !COMPLEX && j < beta.length - 1; j++) {
    if (alpha.im.get(j) > 0) chosen[j] = chosen[j + 1] |= chosen[j];
  }
  return chosen;
}

/** The Schur form, with the eigenvalues that the predicate selects at the top, and the condition of that cluster. */
export function gges(
  pencil: Pencil,
  values: Eigenvalues,
  predicate: Predicate | null,
  rconde: RealVector | null = null,
  rcondv: RealVector | null = null,
): { sdim: number; info: number } {
  const { a, q, z } = pencil;
  const n = a.rows;
  const [lscale, rscale] = [scratchRealVector(n), scratchRealVector(n)];
  const range = ggbal('P', pencil, lscale, rscale);
  const moderated = new ModeratedPair(pencil);
  const info = reduceToSchurForm(pencil, range, true);
  moderated.readEigenvalues(values, info);
  if (q) ggbak('P', range, lscale, q);
  if (z) ggbak('P', range, rscale, z);
  if (!predicate || info > 0) {
    moderated.restore();
    return { sdim: 0, info };
  }

  const select = choose(predicate, values);
  const m = rowsOfBlocks(a, selectedBlocks(a, select));
  const isSorted = moveSelected(pencil, select);
  normalizeDiagonal(pencil);
  moderated.readEigenvalues(values);
  moderated.restore();
  if (rconde) (isSorted ? projectorConditions(pencil, m) : [0, 0]).forEach((x, i) => rconde.set(i, x));
  if (rcondv) (isSorted ? separations(pencil, m, false) : [0, 0]).forEach((x, i) => rcondv.set(i, x));

  // Reordering has rounded the eigenvalues, so the answers may have changed.
  const chosen = choose(predicate, values);
  const sdim = chosen.reduce((count, x) => count + x, 0);
  return { sdim, info: !isSorted ? n + 3 : chosen.subarray(sdim).includes(1) ? n + 2 : 0 };
}

import { lange } from '../../../aux/norms/lange';
import { scratchRealVector } from '../../../core/real-scratch';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix, RealVector } from '../../../core/views';
import { ggbak } from '../../../lapack/qz/ggbak';
import { type Balancing, ggbal } from '../../../lapack/qz/ggbal';
import type { Eigenvalues } from '../../../lapack/qz/method/eigenvalues';
import { normalizeVectors, solveForVectors } from '../../../lapack/qz/method/eigenvectors';
import { type Pair, type Pencil, selectedBlocks } from '../../../lapack/qz/method/pencil';
import { ModeratedPair } from '../../../lapack/qz/method/scaling';
import { eigenvectorsFrom } from '../../../lapack/qz/tgevc';
import { eigenvalueConditions, eigenvectorConditions } from '../../../lapack/qz/tgsna';
import { reduceToSchurForm } from './reduction';

/** What ggevx adds. */
export interface Extras {
  balancing: Balancing;
  lscale: RealVector;
  rscale: RealVector;
  rconde: RealVector | null;
  rcondv: RealVector | null;
}

/** Eigenvalues, and left and right eigenvectors in Q and Z where those are given. The pair becomes its Schur form. */
export function solveEigenproblem(
  pencil: Pencil,
  values: Eigenvalues,
  { balancing, lscale, rscale, rconde, rcondv }: Extras,
): Record<'ilo' | 'ihi' | 'abnrm' | 'bbnrm' | 'info', number> {
  const { a, b, q, z } = pencil;
  const range = ggbal(balancing, pencil, lscale, rscale);
  const [abnrm, bbnrm] = [lange('1', a), lange('1', b)];
  const moderated = new ModeratedPair(pencil);
  const info = reduceToSchurForm(pencil, range, Boolean(q ?? z ?? rconde ?? rcondv));
  moderated.readEigenvalues(values, info);

  const blocks = selectedBlocks(a, null);
  for (const [side, v, scale] of [['L', q, lscale] as const, ['R', z, rscale] as const]) {
    if (!v || info > 0) continue;
    eigenvectorsFrom(pencil, side, v);
    // The balancing factors leave no room for vectors that are not yet of unit size.
    if (balancing === 'S' || balancing === 'B') normalizeVectors(a, blocks, v);
    ggbak(balancing, range, scale, v);
    normalizeVectors(a, blocks, v);
  }
  const vectors = rconde && info === 0 ? vectorsOfForm(pencil, blocks) : null;
  moderated.restore();
  if (vectors) eigenvalueConditions(pencil, blocks, vectors[0], vectors[1], rconde!);
  if (rcondv && info === 0) eigenvectorConditions(pencil, blocks, rcondv);
  return { ilo: range.start + 1, ihi: range.end, abnrm, bbnrm, info };
}

/** The left and the right eigenvectors of the Schur form itself. */
function vectorsOfForm(form: Pair, blocks: number[]): Matrix[] {
  return (['L', 'R'] as const).map((side) => {
    const v = scratchMatrix(form.a.rows, form.a.rows);
    solveForVectors(form, side, blocks, v);
    normalizeVectors(form.a, blocks, v);
    return v;
  });
}

/** With permutations for the only balancing, and without condition numbers. */
export function ggev(pencil: Pencil, values: Eigenvalues): { info: number } {
  const [lscale, rscale] = [scratchRealVector(pencil.a.rows), scratchRealVector(pencil.a.rows)];
  return solveEigenproblem(pencil, values, { balancing: 'P', lscale, rscale, rconde: null, rcondv: null });
}

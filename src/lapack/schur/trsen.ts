import { lange } from '../../aux/norms/lange';
import { hypot } from '../../core/floats';
import { fragment, routine } from '../../core/routine';
import { COMPLEX, WIDTH } from '../../core/scalar';
import { type Matrix, matrixAt } from '../../core/views';
import { clone } from '../../kernels/copy';
import { eigenvalues, schurForm, selectedRows } from './arguments';
import { blockFrom, readEigenvalues } from './method/blocks';
import { moveBlock } from './method/reorder';
import { estimateSeparation } from './method/separation';
import { trsyl } from './trsyl';

/** Which condition numbers are wanted: none, those of eigenvalues, of vectors or subspaces, or both. */
export type Sense = 'N' | 'E' | 'V' | 'B';

export interface Cluster {
  m: number;
  s: number | undefined;
  sep: number | undefined;
  /** 1 if an exchange was refused. */
  info: number;
}

/** Moves the blocks that have a selected row to the top of T, and finds the condition of that cluster. */
export function trsen(sense: Sense, select: Int32Array, t: Matrix, q: Matrix | null): Cluster {
  let m = 0;
  let isSorted = true;
  for (let k = 0, order = 1; k < t.rows; k += order) {
    order = blockFrom(t, k);
    if (!select[k] && !select[k + order - 1]) continue;
    isSorted &&= moveBlock(t, q, k, order, m) === m;
    m += order;
  }
  return {
    m,
    s: sense === 'N' || sense === 'V' ? undefined : isSorted ? conditionOfMean(t, m) : 0,
    sep: sense === 'N' || sense === 'E' ? undefined : isSorted ? separation(t, m) : 0,
    info: Number(!isSorted),
  };
}

/** The spectral projector is [I R; 0 0] with T11 R - R T22 = T12. This bounds the reciprocal of its norm from below. */
function conditionOfMean(t: Matrix, m: number): number {
  if (m === 0 || m === t.rows) return 1;
  const r = clone(t.block(0, m, m, t.cols - m));
  const { scale } = trsyl(false, false, -1, t.block(0, 0, m, m), t.from(m, m), r);
  return scale / hypot(scale, lange('F', r));
}

/** Estimates the least singular value of the operator that maps X to T11 X - X T22. */
function separation(t: Matrix, m: number): number {
  const rest = t.rows - m;
  if (m === 0 || rest === 0) return lange('1', t);
  return estimateSeparation(m * rest, ({ data, offset }, adjoint) => {
    const x = matrixAt(data, offset, m, rest, WIDTH, m * WIDTH);
    return trsyl(adjoint, adjoint, -1, t.block(0, 0, m, m), t.from(m, m), x).scale;
  });
}

/** The elements of T12. */
function coupling(n: number, select: ArrayLike<unknown>, t: ArrayLike<number>, ldt: number): number {
  const m = selectedRows(n, select, t, ldt);
  return m * (n - m);
}

routine(
  { s: 'strsen', d: 'dtrsen', c: 'ctrsen', z: 'ztrsen' },
  'Moves selected eigenvalues to the top of a Schur form, and estimates the condition of that cluster and its subspace.',
)
  .flag('job', 'BNEV', "Computes s ('E'), sep ('V'), both ('B') or neither ('N').")
  .flag('compq', 'VN', "Whether Q gets the transformation ('V') or not ('N').")
  .logicals('select', 'in', 'later', `The eigenvalues of the cluster.${COMPLEX ? '' : ' Either flag selects a pair.'}`)
  .size('n', 'The order of T.')
  .length('select', ({ n }) => n)
  .with(schurForm('inout', 'The Schur form T; afterwards reordered.'))
  .matrix(
    'q',
    'ldq',
    'inout',
    ({ n }) => [n, n],
    'The Schur vectors; afterwards the first m span the subspace of the cluster.',
    {
      job: ({ compq }) => compq === 'V',
    },
  )
  .with(eigenvalues)
  .output('m', 'integer', 'The number of eigenvalues in the cluster.')
  .output('s', 'real', 'A lower bound on the reciprocal condition number of their mean.', {
    used: ({ job }) => job === 'E' || job === 'B',
  })
  .output('sep', 'real', 'An estimate of the reciprocal condition number of their subspace.', {
    used: ({ job }) => job === 'V' || job === 'B',
  })
  .workspace('work')
  .workSize('lwork', 'work', ({ job, select, n, t, ldt }) =>
    Math.max(1, job === 'N' ? (COMPLEX ? 1 : n) : (job === 'E' ? 1 : 2) * coupling(n, select, t, ldt)),
  )
  .inReal(
    fragment<{ job: Sense; select: ArrayLike<unknown>; n: number; t: ArrayLike<number>; ldt: number }>()
      .workspace('iwork', 'integer')
      .workSize('liwork', 'iwork', ({ job, select, n, t, ldt }) =>
        job === 'N' || job === 'E' ? 1 : Math.max(1, coupling(n, select, t, ldt)),
      ),
  )
  .info(
    COMPLEX
      ? 'It is never positive.'
      : '1 if two blocks were too close to exchange: T may be partly reordered, and s and sep are 0.',
  )
  .sample({ t: 'triangular', select: [0, 1, 0] })
  .runs(({ job, select, t, q, w }) => {
    const cluster = trsen(job, select, t, q);
    readEigenvalues(t, w);
    return cluster;
  });

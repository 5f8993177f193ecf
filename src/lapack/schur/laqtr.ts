import { SAFE_MAX, ULP } from '../../core/precision';
import { routine } from '../../core/routine';
import { realPart } from '../../core/real-parts';
import { WIDTH, re, scalar } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import { type Matrix, type Vector, matrixAt } from '../../core/views';
import { byColumns } from '../../kernels/copy';
import { largestPart, largestPartOfMatrix } from '../../kernels/norms';
import { axpy, dot } from '../../kernels/vector';
import { schurForm } from './arguments';
import { laln2 } from './laln2';
import { flipped } from './method/blocks';
import { LEAST } from './method/small-sylvester';
import { ShiftedSubstitution, shrink } from './method/substitution';

export interface Solution {
  scale: number;
  /** The order of the last block whose pivot was raised, or 0. */
  info: number;
}

/** Solves (T + i w I) x = scale c, or the same with the adjoint. A complex x of a real T has two columns. */
export function solveShifted(adjoint: boolean, t: Matrix, w: number, least: number, x: Matrix): Solution {
  const start = mark();
  const substitution = new ShiftedSubstitution(adjoint ? flipped(t) : t);
  const scale = byColumns(adjoint ? x.reversedRows() : x, (columns) =>
    substitution.solve(t.rows, 0, adjoint ? w : -w, least, columns),
  );
  release(start);
  return { scale, info: substitution.perturbed };
}

/**
 * Solves with a real T, or with T + i B if there is a b: that is the first row of B, whose other diagonal elements are w.
 * x holds the real parts, and then any imaginary ones.
 */
export function laqtr(adjoint: boolean, t: Matrix, b: Vector | null, w: number, { data, offset }: Vector): Solution {
  const n = t.rows;
  const x = matrixAt(data, offset, n, b ? 2 : 1, WIDTH, n * WIDTH);
  const size = Math.max(largestPartOfMatrix(t), b ? Math.max(largestPart(b), Math.abs(w)) : 0);
  const least = Math.max(ULP * size, LEAST);
  if (!b) return solveShifted(adjoint, t, 0, least, x);

  const head = x.sliceRows(0, 1);
  const tail = x.from(1, 0);
  const [rowRe, rowIm] = [t.row(0, 1), b.from(1)];
  const [tailRe, tailIm] = [tail.column(0), tail.column(1)];
  const total = { scale: 1, info: 0 };
  const solvePart = (part: Matrix): void => {
    const corner = realPart(t.block(0, 0, 1, 1));
    const { scale, info } =
      part === tail
        ? solveShifted(adjoint, t.from(1, 1), w, least, tail)
        : laln2(least, 1, corner, 1, 1, realPart(head), 0, adjoint ? re(b.get(0)) : -re(b.get(0)), realPart(head));
    shrink(part === tail ? head : tail, scale);
    total.scale *= scale;
    total.info = info || total.info;
  };

  solvePart(adjoint ? head : tail);
  const largest = largestPartOfMatrix(x);
  if (largest > 1 && largest > (SAFE_MAX * ULP) / n / size) {
    shrink(x, 1 / largest);
    total.scale /= largest;
  }
  const [headRe, headIm] = [re(head.get(0, 0)), re(head.get(0, 1))];
  if (adjoint) {
    axpy(scalar(-headRe), rowRe, tailRe);
    axpy(scalar(-headIm), rowIm, tailRe);
    axpy(scalar(-headIm), rowRe, tailIm);
    axpy(scalar(headRe), rowIm, tailIm);
  } else {
    head.set(0, 0, scalar(headRe - re(dot(rowRe, tailRe)) + re(dot(rowIm, tailIm))));
    head.set(0, 1, scalar(headIm - re(dot(rowRe, tailIm)) - re(dot(rowIm, tailRe))));
  }
  solvePart(adjoint ? tail : head);
  return total;
}

routine(
  { s: 'slaqtr', d: 'dlaqtr' },
  'Solves op(T) p = scale c, or op(T + i B) (p + i q) = scale (c + i d), for a real Schur form T.',
)
  .remarks(
    'B has b as its first row and w on the rest of its diagonal. With it, the first block of T must be of order 1.',
  )
  .boolean('ltran', 'Whether op is the conjugate transpose.')
  .boolean('lreal', 'Whether the system is the real one.')
  .count('n', 'The order of T.')
  .with(schurForm('in', 'T.'))
  .vector('b', 'in', ({ n }) => n, 'The first row of B.', { job: ({ lreal }) => !lreal })
  .real('w', 'Its other diagonal elements.')
  .output('scale', 'real', 'At most 1; less where the solution would overflow.')
  .vector('x', 'inout', ({ lreal, n }) => (lreal ? n : 2 * n), 'c and then d; afterwards p and then q.')
  .workspace('work')
  .info('1 or 2 if a block of that order was nearly singular, and has been perturbed.')
  .sample({ t: 'triangular' })
  .runs(({ ltran, n, t, b, w, x }) => (n === 0 ? { scale: 1, info: 0 } : laqtr(ltran, t, b, w, x)));

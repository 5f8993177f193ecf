/**
 * P A P^T = L T L' with a band matrix T, by Aasen's method on blocks (Ballard and others, "Communication-avoiding
 * symmetric-indefinite factorization"), with deferred updates (Rozloznik, Shklarski and Toledo, "Partitioned triangular
 * tridiagonalization"). T is block tridiagonal with triangles beside its diagonal, and L starts as the identity does.
 *
 * Block column J of A = H L', where H = L T, gives H_J. Then H_J = L_(J-1) T_(J-1,J) + L_J T_JJ + L_(J+1) T_(J+1,J) gives
 * T_JJ from its first rows, and the last term as the LU factorization of the others.
 */
import { lacpy } from '../../../aux/storage/lacpy';
import { laset, setIdentity } from '../../../aux/storage/laset';
import { gemm } from '../../../blas/level3/gemm';
import { mirrorTriangle } from '../../../blas/level3/method/symmetric';
import { trsm } from '../../../blas/level3/trsm';
import { MINUS_ONE, ONE, type Scalar, ZERO, add, mulReal } from '../../../core/scalar';
import { mark, release, scratchMatrix } from '../../../core/scratch';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { byColumns, copy, fill } from '../../../kernels/copy';
import { tridiagonalize } from '../../../kernels/indefinite';
import { interchangeRows } from '../../../kernels/interchanges';
import { addMatrixTimesVector } from '../../../kernels/matrix-vector';
import { onSimd } from '../../../kernels/simd';
import { axpy } from '../../../kernels/vector';
import { getrf } from '../../lu/getrf';
import { LDL_LEAF, LDL_PANEL } from '../tuning';
import { Panel } from './panel';
import { type Symmetry, facing, mirrored, onDiagonal } from './symmetry';

/** C += alpha A B. */
function addProduct(alpha: Scalar, a: MatrixOperand, b: MatrixOperand, c: Matrix): void {
  if (c.cols === 1) addMatrixTimesVector(alpha, a, b.column(0), c.column(0));
  else gemm(alpha, a, b, ONE, c);
}

/** Averaging, unlike taking one triangle, keeps the backward error of the solves that gave T small. */
function symmetrize(symmetry: Symmetry, t: Matrix): void {
  for (let j = 0; j < t.cols; j++) {
    t.set(j, j, onDiagonal(symmetry, t.get(j, j)));
    for (let i = j + 1; i < t.rows; i++) {
      t.set(i, j, add(mulReal(t.get(i, j), 0.5), mulReal(facing(symmetry, t.get(j, i)), 0.5)));
      t.set(j, i, facing(symmetry, t.get(i, j)));
    }
  }
}

/**
 * Turns the block column of A that starts at (j, j) into T_JJ over L_(J+1) T_(J+1,J). The panel has `waiting` columns of
 * L and H, and after them L_J and L_(J-1) T_(J-1,J), which becomes H_J.
 */
function reduceColumns({ symmetry, a, l, w }: Panel, j: number, waiting: number, size: number): void {
  const rows = a.rows - j;
  const v = a.block(j, j, rows, size);
  const [h, lj] = [w.block(j, waiting, rows, size), l.block(j, waiting, rows, size)];
  const [t, corner] = [v.sliceRows(0, size), lj.sliceRows(0, size)];
  if (size > 1) mirrorTriangle(symmetry, 'L', t);
  addProduct(MINUS_ONE, w.block(j, 0, rows, waiting), mirrored(symmetry, l.block(j, 0, size, waiting)), v);
  if (size > 1) trsm('R', { matrix: mirrored(symmetry, corner), upper: true, unit: true }, ONE, v);

  const start = mark();
  const known = scratchMatrix(rows, size);
  copy(h, known);
  copy(v, h);
  for (let c = 0; c < size; c++) axpy(MINUS_ONE, known.column(c), v.column(c));
  release(start);

  if (size > 1) trsm('L', { matrix: corner, upper: false, unit: true }, ONE, t);
  symmetrize(symmetry, t);
  addProduct(MINUS_ONE, lj.from(size, 0), t, v.from(size, 0));
}

function factorLower(symmetry: Symmetry, band: number, a: Matrix, pivots: Int32Array): void {
  const n = a.cols;
  if (band === 1 && n <= LDL_LEAF && onSimd(a)) return tridiagonalize(symmetry, a, pivots);
  const panel = new Panel(symmetry, a, Math.min(n, (LDL_PANEL + 1) * band));
  const { l, w } = panel;
  const coupling = scratchMatrix(band, band);
  setIdentity(l.sliceColumns(0, band));
  fill(w.sliceColumns(0, band), ZERO);

  for (let j = 0, waiting = 0; j < n; j += band) {
    reduceColumns(panel, j, waiting, Math.min(band, n - j));
    const next = j + band;
    if (next >= n) break;
    const [rows, size] = [n - next, Math.min(band, n - next)];
    const lu = a.block(next, j, rows, band);
    waiting += band;
    getrf(lu, pivots.subarray(next));
    for (let i = next; i < next + size; i++) {
      pivots[i] += next;
      panel.exchange(next, waiting, i, pivots[i] - 1);
    }
    interchangeRows(a.sliceColumns(0, j), next + 1, next + size, pivots, 1);

    const [nextL, nextH] = [l.block(next, waiting, rows, size), w.block(next, waiting, rows, size)];
    copy(lu.sliceColumns(0, size), nextL);
    laset('U', ZERO, ONE, nextL);
    fill(coupling, ZERO);
    lacpy('U', lu.sliceRows(0, size), coupling.sliceRows(0, size));
    fill(nextH, ZERO);
    addProduct(ONE, l.block(next, waiting - band, rows, band), mirrored(symmetry, coupling.sliceRows(0, size)), nextH);

    if (waiting === LDL_PANEL * band) {
      // With T_(J+1,J) and its image the update is symmetric, and the next panel starts as if they were zero.
      panel.flush(next, waiting + size);
      copy(nextL, l.block(next, 0, rows, size));
      fill(w.block(next, 0, rows, size), ZERO);
      waiting = 0;
    }
  }
}

/** U' T U is L T L' for the transpose. */
export function asLower(uplo: 'U' | 'L', a: Matrix): Matrix {
  return uplo === 'U' ? a.transposed() : a;
}

/** Leaves T in the `band` diagonals beside the main one, and beyond them L, without its first `band` columns. */
export function aasen(symmetry: Symmetry, uplo: 'U' | 'L', band: number, a: Matrix, pivots: Int32Array): void {
  for (let i = Math.min(band, a.cols); i > 0; i--) pivots[i - 1] = i;
  if (a.cols > band) byColumns(asLower(uplo, a), (lower) => factorLower(symmetry, band, lower, pivots));
}

/** B = A^-1 B, given the solve with T. Returns the INFO of that. */
export function solveAasen(
  symmetry: Symmetry,
  uplo: 'U' | 'L',
  band: number,
  a: Matrix,
  pivots: Int32Array,
  b: Matrix,
  solveBand: (b: Matrix) => number,
): number {
  const n = a.cols;
  if (n <= band) return solveBand(b);
  const l = (uplo === 'U' ? mirrored(symmetry, a) : a).block(band, 0, n - band, n - band);
  interchangeRows(b, 1, n, pivots, 1);
  trsm('L', { matrix: l, upper: false, unit: true }, ONE, b.from(band, 0));
  const info = solveBand(b);
  if (info > 0) return info;
  trsm('L', { matrix: mirrored(symmetry, l), upper: true, unit: true }, ONE, b.from(band, 0));
  interchangeRows(b, 1, n, pivots, -1);
  return 0;
}

import { scaleUpper } from '../../aux/scaling/method/safe-range';
import { scatterColumns } from '../../aux/storage/lapmt';
import { QR_BLOCK } from '../../core/blocking';
import { routine } from '../../core/routine';
import { COMPLEX, ONE, ZERO, abs } from '../../core/scalar';
import { scratchVector } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { fill } from '../../kernels/copy';
import { scale } from '../../kernels/vector';
import { factorWithMarks } from '../../lapack/qr/geqp3';
import { laic1 } from '../../lapack/qr/laic1';
import { applyInBlocks } from '../../lapack/qr/ormqr';
import { latrz } from '../../lapack/rz/latrz';
import { ormrz } from '../../lapack/rz/ormrz';
import { pivotedSystem } from './arguments';
import { backSubstitute, firstZeroPivot } from './method/full-rank';
import { scaleIntoRange, solveScaled } from './method/scaling';

/** An estimate of an extreme singular value of a leading triangle, with its vector. */
class Estimate {
  private readonly x: Vector;
  value: number;

  constructor(
    private readonly largest: boolean,
    private readonly r: Matrix,
  ) {
    this.x = scratchVector(r.diagonal().length);
    this.x.set(0, ONE);
    this.value = abs(r.get(0, 0));
  }

  /** Takes in column j. */
  extend(j: number): void {
    const head = this.x.slice(0, j);
    const { sestpr, s, c } = laic1(this.largest, head, this.value, this.r.column(j, 0, j), this.r.get(j, j));
    scale(s, head);
    this.x.set(j, c);
    this.value = sestpr;
  }
}

/** The order of the largest leading triangle of R whose estimated condition is finite and at most 1 / rcond. */
function estimateRank(r: Matrix, rcond: number): number {
  const zero = firstZeroPivot(r);
  const most = zero > 0 ? zero - 1 : r.diagonal().length;
  if (most === 0) return 0;
  const [largest, smallest] = [new Estimate(true, r), new Estimate(false, r)];
  for (let j = 1; j < most; j++) {
    largest.extend(j);
    smallest.extend(j);
    if (largest.value * rcond > smallest.value) return j;
  }
  return most;
}

/** The least X that minimizes |B - A X|, once A has lost what is beyond its rank. Returns that rank. */
export function gelsy(a: Matrix, b: Matrix, jpvt: Int32Array, rcond: number): number {
  const { rows: m, cols: n } = a;
  if (b.cols === 0 || n === 0) return 0;
  const k = scaleIntoRange(a);
  const tau = scratchVector(Math.min(m, n));
  factorWithMarks(a, jpvt, tau);
  const rank = estimateRank(a, rcond);
  if (rank === 0) fill(b, ZERO);
  else {
    const kept = a.sliceRows(0, rank);
    const tauz = scratchVector(rank);
    latrz(kept, n - rank, tauz);
    solveScaled(m, n, k, b, () => {
      const x = b.sliceRows(0, n);
      applyInBlocks(true, a, tau, b.sliceRows(0, m));
      backSubstitute(a, b.sliceRows(0, rank));
      fill(x.from(rank, 0), ZERO);
      if (rank < n) ormrz('L', 'C', kept, n - rank, tauz, x);
      scatterColumns(x.transposed(), jpvt, 1);
    });
  }
  scaleUpper(a.block(0, 0, rank, rank), k);
  scaleUpper(a.from(rank, rank), k);
  return rank;
}

function leastWork(m: number, n: number, nrhs: number): number {
  const order = Math.min(m, n);
  return !COMPLEX && (order === 0 || nrhs === 0) ? 1 : order + Math.max(2 * order, n + 1, order + nrhs);
}

routine(
  { s: 'sgelsy', d: 'dgelsy', c: 'cgelsy', z: 'zgelsy' },
  'Finds the least X that minimizes |B - A X| for an A of any rank, by a complete orthogonal factorization.',
)
  .with(pivotedSystem)
  .workSize('lwork', 'work', ({ m, n, nrhs }) => leastWork(m, n, nrhs), {
    asks: ({ m, n, nrhs }) => Math.min(m, n) + 2 * n + QR_BLOCK * Math.max(n + 1, nrhs),
  })
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .finite('a')
  .runs(({ a, b, jpvt, rcond }) => ({ rank: gelsy(a, b, jpvt, rcond) }));

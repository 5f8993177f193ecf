import { QR_BLOCK } from '../../core/blocking';
import { gatherColumns } from '../../aux/storage/lapmt';
import { clearBelowDiagonal, setIdentity } from '../../aux/storage/laset';
import { routine } from '../../core/routine';
import { ZERO, abs } from '../../core/scalar';
import { scratchVector } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { copy, fill } from '../../kernels/copy';
import { geqp3 } from '../qr/geqp3';
import { geqrf } from '../qr/geqrf';
import { gerqf } from '../qr/gerqf';
import { preprocessing, toleranceChecks } from './arguments';
import { LeftFactor, type LeftFactors, formBoth } from './method/left-factor';
import type { Pair, Ranks, Tolerances } from './method/pair';
import { ormqr } from '../qr/ormqr';
import { ormrq } from '../qr/ormrq';

/** Reveals the ranks and leaves two triangles, after Bai and Zha, "A new preprocessing algorithm for the GSVD". */
export function ggsvp3(pair: Pair, tolerances: Tolerances): Ranks {
  const { k, l, left } = preprocess(pair, tolerances);
  formBoth(left);
  return { k, l };
}

/** The same, with U and V yet to be formed. */
export function preprocess(pair: Pair, tolerances: Tolerances): Ranks & { left: LeftFactors } {
  if (pair.q) setIdentity(pair.q);
  const { l, v } = reduceB(pair, tolerances.b);
  const { k, u } = reduceA(pair, l, tolerances.a);
  return { k, l, left: { u, v } };
}

/** Brings B, of rank l, to (0 B13; 0 0). */
function reduceB({ a, b, v, q }: Pair, tolerance: number): { l: number; v: LeftFactor | null } {
  const tau = scratchVector(Math.min(b.rows, b.cols));
  const followers = q ? [a, q] : [a];
  const order = geqp3(b, tau);
  for (const follower of followers) gatherColumns(follower, order);
  const l = numericalRank(b, tolerance);
  if (v) copy(b.sliceColumns(0, l), v);
  compressColumns(b, l, followers);
  return { l, v: v && new LeftFactor(v, tau.slice(0, l), 0) };
}

/** Does the same to the columns of A in the null space of B, and triangularizes the rest under them. */
function reduceA({ a, u, q }: Pair, l: number, tolerance: number): { k: number; u: LeftFactor | null } {
  const nullity = a.cols - l;
  const left = a.sliceColumns(0, nullity);
  const right = a.from(0, nullity);
  const followers = q ? [q.sliceColumns(0, nullity)] : [];
  const tau = scratchVector(Math.min(a.rows, a.cols));
  const order = geqp3(left, tau);
  for (const follower of followers) gatherColumns(follower, order);
  const k = numericalRank(left, tolerance);
  ormqr('L', 'C', left, tau.slice(0, k), right);

  // The reflectors of A23 go on where the first k end, so U is formed from all at once.
  const a23 = right.from(k, 0);
  const count = Math.min(a23.rows, l);
  geqrf(a23, tau.from(k));
  if (u) {
    copy(left.sliceColumns(0, k), u);
    copy(a23.sliceColumns(0, count), u.from(k, k));
  }
  clearBelowDiagonal(a23);
  compressColumns(left, k, followers);
  return { k, u: u && new LeftFactor(u, tau.slice(0, k + count), k) };
}

function numericalRank(r: Matrix, tolerance: number): number {
  const diagonal = r.diagonal();
  let rank = 0;
  for (let i = 0; i < diagonal.length; i++) if (abs(diagonal.get(i)) > tolerance) rank++;
  return rank;
}

/** Keeps `rank` rows of the R of a QR factorization and turns them into (0 T). The followers' columns turn with them. */
function compressColumns(r: Matrix, rank: number, followers: Matrix[]): void {
  const kept = r.sliceRows(0, rank);
  fill(r.from(rank, 0), ZERO);
  clearBelowDiagonal(kept);
  if (rank === r.cols) return;
  const tau = scratchVector(rank);
  gerqf(kept, tau);
  for (const follower of followers) ormrq('R', 'C', kept, tau, follower);
  fill(kept.sliceColumns(0, r.cols - rank), ZERO);
  clearBelowDiagonal(kept.from(0, r.cols - rank));
}

routine(
  { s: 'sggsvp3', d: 'dggsvp3', c: 'cggsvp3', z: 'zggsvp3' },
  'Reduces A and B to the triangular form that tgsja takes, and finds their numerical ranks.',
)
  .with(preprocessing)
  .workSize('lwork', 'work', () => 1, { asks: ({ m, n, p }) => Math.max(m, p, 2 * n + QR_BLOCK * (n + 1)) })
  .with(toleranceChecks)
  .info()
  .runs(({ a, b, tola, tolb, u, v, q }) => ggsvp3({ a, b, u, v, q }, { a: tola, b: tolb }));

import { real, rounded } from '../../core/precision';
import { scratchDoubles, scratchRealMatrix } from '../../core/real-scratch';
import { routine } from '../../core/routine';
import type { RealMatrix } from '../../core/views';
import { copy } from '../../kernels/copy';
import { divideAndConquer } from './method/divide/divide';
import { bisect, golubKahan, positionsWithin } from './method/selected/bisection';
import { inverseIteration } from './method/selected/inverse-iteration';
import { type Selection, bounds, mostSelected, rangeFlag } from './method/selected/selection';
import { orientation } from './arguments';
import {
  type Bidiagonal,
  type Triplets,
  normalizeBidiagonal,
  readBidiagonal,
  scaleValues,
} from './method/bidiagonal/bidiagonal';
import { writeValues } from '../../kernels/values';

/** The selected triplets of 2^exponent B, with the values at the scale of B, which is destroyed. */
export function bdsvdx(b: Bidiagonal, selection: Selection, wantsVectors: boolean, exponent = 0): Triplets {
  const n = b.d.length;
  const undo = normalizeBidiagonal(b);
  const beside = golubKahan(b);
  const [start, end] = positions(beside, selection, [undo, exponent]);
  // Before the long work, so that too many vectors are refused at once.
  const [left, right] = [0, 1].map(() => (wantsVectors ? scratchRealMatrix(n, end - start) : null));
  const values = bisect(beside, start, end);
  const triplets: Triplets = { values, u: left, v: right, info: 0 };
  if (triplets.u && triplets.v) {
    if (!inverseIteration(beside, values, triplets.u, triplets.v)) {
      const [u, v] = [scratchRealMatrix(n, n), scratchRealMatrix(n, n)];
      triplets.info = divideAndConquer(b, u, v) === 0 ? 0 : 2 * n + 1;
      triplets.u = u.sliceColumns(start, end);
      triplets.v = v.sliceColumns(start, end);
    }
  }
  scaleValues(values, undo);
  return triplets;
}

/** `exponents` are those by which the values will be scaled, in turn. */
function positions(beside: Float64Array, { range, vl, vu, il, iu }: Selection, exponents: number[]): [number, number] {
  if (range !== 'V') return range === 'I' ? [il - 1, iu] : [0, (beside.length + 1) / 2];
  const value = scratchDoubles(1);
  return positionsWithin(beside, vl, vu, (x) => {
    value[0] = x;
    for (const k of exponents) scaleValues(value, k);
    return rounded(value[0]);
  });
}

function stacked(top: RealMatrix, bottom: RealMatrix): RealMatrix {
  const z = scratchRealMatrix(2 * top.rows, top.cols);
  real(copy)(top, z);
  real(copy)(bottom, z.from(top.rows, 0));
  return z;
}

routine(
  { s: 'sbdsvdx', d: 'dbdsvdx' },
  'Selected singular values of a bidiagonal matrix by bisection, and their vectors by inverse iteration.',
)
  .with(orientation)
  .flag('jobz', 'VN', "Computes the vectors ('V') or not ('N').")
  .with(rangeFlag)
  .size('n', 'The order of B.')
  .realVector('d', 'in', ({ n }) => n, 'The diagonal of B.')
  .finite('d')
  .realVector('e', 'in', ({ n }) => n - 1, 'The n - 1 elements beside it.')
  .finite('e')
  .with(bounds)
  .require('vl', ({ range, n, vl }) => range !== 'V' || n === 0 || vl >= 0, 'at least 0')
  .require(
    'vu',
    ({ range, n, vl, vu }) => range !== 'V' || n === 0 || vu > vl,
    ({ vl }) => `above vl = ${vl}`,
  )
  .require(
    'il',
    ({ range, n, il }) => range !== 'I' || n === 0 || (il >= 1 && il <= n),
    ({ n }) => `between 1 and n = ${n}`,
  )
  .require(
    'iu',
    ({ range, n, il, iu }) => range !== 'I' || n === 0 || (iu >= il && iu <= n),
    ({ n, il }) => `between il = ${il} and n = ${n}`,
  )
  .realVector('s', 'out', ({ n }) => n, 'The ns values, in decreasing order.', { finally: ({ ns }) => ns, whole: true })
  .realMatrix(
    'z',
    'ldz',
    'out',
    ({ range, n, il, iu }) => [2 * n, mostSelected(range, n, il, iu)],
    'In each of ns columns, the left vector above the right one.',
    { job: ({ jobz }) => jobz === 'V', finally: ({ n, ns }) => [2 * n, ns], whole: true, returned: true },
  )
  .workspace('work', 'real')
  .integers('iwork', 'out', ({ n }) => n, 'With vectors, ns zeros: no vector is left unconverged.', {
    used: ({ jobz }) => jobz === 'V',
    finally: ({ ns }) => ns,
  })
  .info('2 n + 1 if neither inverse iteration nor divide and conquer converged.')
  .scratch(({ jobz, range, n, il, iu }) => (jobz === 'V' && range !== 'V' ? 4 * n * mostSelected(range, n, il, iu) : 0))
  .runs(({ uplo, jobz, range, n, d, e, vl, vu, il, iu, s, iwork }) => {
    if (n === 0) return { ns: 0, info: 0 };
    iwork.fill(0);
    const { values, u, v, info } = bdsvdx(readBidiagonal(d, e), { range, vl, vu, il, iu }, jobz === 'V');
    writeValues(values, s);
    return { ns: values.length, info, z: u && v && (uplo === 'U' ? stacked(u, v) : stacked(v, u)) };
  });

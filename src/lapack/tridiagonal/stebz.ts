import { scratchDoubles, scratchIntegers } from '../../core/real-scratch';
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { foundCount, givenTridiagonal, indices, interval, rangeFlag, tolerance, tridiagonalOrder } from './arguments';
import { type Share, countOf, findValues, positionsOf, returnedAsSingle, shareOut } from './method/selection';
import { readTridiagonal, scaleValues } from './method/tridiagonal';

function stebz(shares: Share[], order: 'B' | 'E', w: RealVector, iblock: Int32Array, isplit: Int32Array): void {
  const values = scratchDoubles(countOf(shares));
  const owners = scratchIntegers(values.length);
  let next = 0;
  shares.forEach((share, k) => {
    const { block, start, end } = share;
    const own = values.subarray(next, next + end - start);
    if (start < end) findValues(block, positionsOf(share), own, returnedAsSingle(block.undo));
    scaleValues(own, block.undo);
    owners.fill(k + 1, next, (next += own.length));
    isplit[k] = block.first + block.d.length;
  });
  const places: number[] = [];
  for (let j = 0; j < values.length; j++) places.push(j);
  if (order === 'E') places.sort((i, j) => values[i] - values[j]);
  places.forEach((place, j) => {
    w.set(j, values[place]);
    iblock[j] = owners[place];
  });
}

routine({ s: 'sstebz', d: 'dstebz' }, 'Selected eigenvalues of a symmetric tridiagonal matrix, by bisection.')
  .with(rangeFlag)
  .flag(
    'order',
    'BE',
    "The values increase within each block, as stein needs them ('B'), or over the entire matrix ('E').",
  )
  .with(tridiagonalOrder)
  .with(interval)
  .require(
    'vu',
    ({ range, vl, vu }) => range !== 'V' || vu > vl,
    ({ vl }) => `above vl = ${vl}`,
  )
  .with(indices)
  .with(tolerance)
  .with(givenTridiagonal)
  .with(foundCount)
  .output('nsplit', 'integer', 'The number of blocks into which negligible elements of e split T.')
  .realVector('w', 'out', ({ n }) => n, 'The m eigenvalues.', { finally: ({ m }) => m, whole: true })
  .integers('iblock', 'out', ({ n }) => n, 'The block of each, counted from 1.', { finally: ({ m }) => m })
  .integers('isplit', 'out', ({ n }) => n, 'The last row of each block.', { finally: ({ nsplit }) => nsplit })
  .workspace('work', 'real')
  .workspace('iwork', 'integer')
  .info()
  .runs(({ range, order, vl, vu, il, iu, d, e, w, iblock, isplit }) => {
    const shares = shareOut(readTridiagonal(d, e), { range, vl, vu, il, iu }, 0);
    stebz(shares, order, w, iblock, isplit);
    return { m: countOf(shares), nsplit: shares.length };
  });

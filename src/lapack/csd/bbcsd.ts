import { gatherColumns } from '../../aux/storage/lapmt';
import { partsAsRows } from '../../core/real-parts';
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { scaleReal } from '../../kernels/vector';
import { rotatedVectors } from '../svd/method/bidiagonal/rotated-vectors';
import { blockOutput, jobs, layout, leastColumns, partition, rightJob, updatedFactors } from './arguments';
import { type Angles, type BlockForm, scratchBlockForm } from './method/angles';
import { byColumnsOfAll, factorsOf } from './method/factors';
import type { Factors } from './method/reduction';
import { Chain, Side, expand, sweep } from './method/sweep';

/** Per angle; two or three are usual. */
const MOST_SWEEPS = 30;
/** The two blocks, of B11, B12, B21 and B22, on which each factor acts: first the one that the cosine weights. */
const BLOCKS_OF_FACTOR = [
  [0, 1],
  [2, 3],
  [2, 0],
  [3, 1],
];

/**
 * Makes phi zero and theta increasing, and updates the leading columns of the factors, which must be contiguous. Returns
 * the number of angles phi that did not reach zero.
 */
export function bbcsd(form: BlockForm, factors: Factors): number {
  const order = form.theta.length;
  const leading = factors.map((a) => a && a.sliceColumns(0, order));
  const blocks = scratchBlocks(order);
  const sides = BLOCKS_OF_FACTOR.map(([first, second], i) => {
    const a = leading[i];
    return new Side(rotatedVectors(a ? [partsAsRows(a)] : [], order), blocks[first], blocks[second], order);
  });
  const info = iterate(form, blocks, sides);
  const sorted = info === 0 ? sort(form.theta) : null;
  leading.forEach((a, i) => {
    if (!a) return;
    sides[i].vectors.flush();
    sides[i].signs.forEach((sign, j) => sign < 0 && scaleReal(-1, a.column(j)));
    if (sorted) gatherColumns(a, sorted);
  });
  return info;
}

function scratchBlocks(order: number): Chain[] {
  return Array.from({ length: 4 }, () => new Chain(order));
}

function iterate(form: BlockForm, blocks: Chain[], sides: Side[]): number {
  const { theta, phi } = form;
  theta.snap(0, theta.length);
  phi.snap(0, phi.length);
  for (let last = theta.length - 1, budget = MOST_SWEEPS * theta.length; last >= 0;) {
    let first = last;
    while (first > 0 && !phi.isZero(first - 1)) first--;
    // A lone angle outside the first quadrant still needs a sweep for its signs.
    if (first === last && theta.cos[last] >= 0 && theta.sin[last] >= 0) last--;
    else if (budget-- === 0) return Math.max(1, phi.sin.filter((sine) => sine !== 0).length);
    else {
      sweep(form, first, last, blocks, sides);
      theta.snap(first, last + 1);
      phi.snap(first, last);
    }
  }
  return 0;
}

/** Returns where each angle came from. */
function sort(theta: Angles): number[] {
  const radians = Array.from({ length: theta.length }, (_, i) => theta.radians(i));
  const order = radians.map((_, i) => i).sort((i, j) => radians[i] - radians[j]);
  for (const values of [theta.cos, theta.sin]) values.set(order.map((i) => values[i]));
  return order;
}

/** `outputs` are the diagonal of each block and the elements beside it. */
function storeBlocks(form: BlockForm, outputs: RealVector[]): void {
  const blocks = scratchBlocks(form.theta.length);
  expand(form, 0, form.theta.length - 1, blocks);
  outputs.forEach((to, k) => {
    for (let i = 0; i < to.length; i++) to.set(i, blocks[k >> 1].elements[2 * i + (k & 1)] + 0);
  });
}

routine(
  { s: 'sbbcsd', d: 'dbbcsd', c: 'cbbcsd', z: 'zbbcsd' },
  'The CS decomposition of an orthogonal matrix of four bidiagonal blocks, as orbdb (unbdb in complex) leaves it.',
)
  .remarks(
    '[B11 B12; B21 B22] = diag(U1, U2) [C -S; S C] diag(V1, V2)^T, with C = diag(cos theta) and S = diag(sin theta). The arrays of the factors are multiplied by these, in their first q columns (U1, U2) or rows (V1^H, V2^H).',
  )
  .with(jobs)
  .with(rightJob)
  .with(layout)
  .with(partition)
  .with(leastColumns)
  .realVector(
    'theta',
    'inout',
    ({ q }) => q,
    'The angles theta of the blocks; afterwards those of C and S, increasing.',
  )
  .finite('theta')
  .realVector('phi', 'inout', ({ q }) => q - 1, 'The angles phi of the blocks; afterwards zeros.')
  .finite('phi')
  .with(updatedFactors)
  .with(blockOutput('b11d', 'b11e', 'B11, which ends as C'))
  .with(blockOutput('b12d', 'b12e', 'B12, which ends as -S'))
  .with(blockOutput('b21d', 'b21e', 'B21, which ends as S'))
  .with(blockOutput('b22d', 'b22e', 'B22, which ends as C'))
  .workspace('work', 'real')
  .workSize('lwork', 'work', ({ q }) => Math.max(1, 8 * q))
  .spells({ work: ['work', 'work', 'rwork', 'rwork'], lwork: ['lwork', 'lwork', 'lrwork', 'lrwork'] })
  .info('i > 0 if i of the angles phi did not converge to zero; theta, phi and the blocks are then the partial result.')
  .skips(({ q }) => q === 0)
  .sample({ m: 7 })
  .runs(({ trans, theta, phi, u1, u2, v1t, v2t, b11d, b11e, b12d, b12e, b21d, b21e, b22d, b22e }) => {
    const form = scratchBlockForm(theta.length);
    form.theta.load(theta);
    form.phi.load(phi);
    const info = byColumnsOfAll(factorsOf(trans === 'T', [u1, u2, v1t, v2t]), (factors) => bbcsd(form, factors));
    form.theta.store(theta);
    form.phi.store(phi);
    storeBlocks(form, [b11d, b11e, b12d, b12e, b21d, b21e, b22d, b22e]);
    return { info };
  });

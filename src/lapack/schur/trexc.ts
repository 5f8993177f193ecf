import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { blockBefore, blockFrom } from './method/blocks';
import { moveBlock } from './method/reorder';

/** Moves the block that holds row `from` to the place of that which holds row `to`. The results count from 1. */
function trexc(t: Matrix, q: Matrix | null, from: number, to: number): { ifst: number; ilst: number; info: number } {
  const start = from + 1 - blockBefore(t, from + 1);
  const place = to + 1 - blockBefore(t, to + 1);
  const order = blockFrom(t, start);
  const goal = place > start ? place + blockFrom(t, place) - order : place;
  const reached = moveBlock(t, q, start, order, goal);
  return { ifst: start + 1, ilst: reached + 1, info: Number(reached !== goal) };
}

const realRows = fragment()
  .updated('ifst', 'integer', 'A row of the block to move; afterwards the first row that it had.')
  .updated('ilst', 'integer', 'The row to move it to; afterwards the first row that it has.')
  .workspace('work');

const complexRows = fragment()
  .integer('ifst', 'The row of the element to move.')
  .integer('ilst', 'The row to move it to.');

routine(
  { s: 'strexc', d: 'dtrexc', c: 'ctrexc', z: 'ztrexc' },
  'Moves one eigenvalue, or a conjugate pair, along the diagonal of a Schur form by a unitary similarity.',
)
  .flag('compq', 'VN', "Whether Q gets the transformation ('V') or not ('N').")
  .size('n', 'The order of T.')
  .matrix('t', 'ldt', 'inout', ({ n }) => [n, n], 'The Schur form T; afterwards reordered.')
  .matrix('q', 'ldq', 'inout', ({ n }) => [n, n], 'The Schur vectors.', { job: ({ compq }) => compq === 'V' })
  .with((COMPLEX ? complexRows : realRows) as typeof realRows)
  .require('ifst', ({ n, ifst }) => n === 0 || (ifst >= 1 && ifst <= n), 'between 1 and n')
  .require('ilst', ({ n, ilst }) => n === 0 || (ilst >= 1 && ilst <= n), 'between 1 and n')
  .info(COMPLEX ? 'It is never positive.' : '1 if two blocks were too close to exchange; T may be partly reordered.')
  .inPlace()
  .sample({ t: 'triangular', ifst: 1, ilst: 3 })
  .runs(({ n, t, q, ifst, ilst }) => (n === 0 ? { ifst, ilst, info: 0 } : trexc(t, q, ifst - 1, ilst - 1)));

import { routine } from '../../core/routine';
import { blockBefore, blockFrom } from '../schur/method/blocks';
import { reorderedInPlace } from './arguments';
import { Equivalence } from './method/equivalence';
import type { Pencil } from './method/pencil';
import { moveBlock } from './method/reordering';

/** Moves the block that has row `from` to the place of the one that has row `to`. Returns rows that count from 1. */
export function tgexc(form: Pencil, from: number, to: number): Record<'ifst' | 'ilst' | 'info', number> {
  const { a } = form;
  const [j, other] = [from, to].map((row) => row + 1 - blockBefore(a, row + 1));
  const size = blockFrom(a, j);
  const target = other > j ? other + blockFrom(a, other) - size : other;
  const pencil = new Equivalence(form);
  const reached = moveBlock(pencil, j, size, target);
  pencil.flush();
  return { ifst: j + 1, ilst: reached + 1, info: reached === target ? 0 : 1 };
}

const SUMMARY = 'Moves a diagonal block of a generalized Schur form to another row by a unitary equivalence.';
const DESTINATION = 'The row to move it to; afterwards the first row of its new place.';
const REFUSED = '1 if the block has stopped on its way, because the result would be too far from Schur form.';

routine({ s: 'stgexc', d: 'dtgexc' }, SUMMARY)
  .with(reorderedInPlace)
  .updated('ifst', 'integer', 'A row of the block; afterwards its first one.')
  .require('ifst', ({ n, ifst }) => ifst >= 1 && ifst <= n, 'from 1 to n')
  .updated('ilst', 'integer', DESTINATION)
  .require('ilst', ({ n, ilst }) => ilst >= 1 && ilst <= n, 'from 1 to n')
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => (n <= 1 ? 1 : 4 * n + 16))
  .info(REFUSED)
  .sample({ ifst: 3, ilst: 1 })
  .runs(({ a, b, q, z, ifst, ilst }) => tgexc({ a, b, q, z }, ifst - 1, ilst - 1));

routine({ c: 'ctgexc', z: 'ztgexc' }, SUMMARY)
  .with(reorderedInPlace)
  .integer('ifst', 'The row of the eigenvalue.')
  .require('ifst', ({ n, ifst }) => ifst >= 1 && ifst <= n, 'from 1 to n')
  .updated('ilst', 'integer', DESTINATION)
  .require('ilst', ({ n, ilst }) => ilst >= 1 && ilst <= n, 'from 1 to n')
  .info(REFUSED)
  .sample({ ilst: 1 })
  .runs(({ a, b, q, z, ifst, ilst }) => tgexc({ a, b, q, z }, ifst - 1, ilst - 1));

import { fragment, routine } from '../../core/routine';
import { reorderedInPlace } from './arguments';
import { Equivalence } from './method/equivalence';
import { exchangeBlocks } from './method/exchange';
import type { Pencil } from './method/pencil';

function tgex2(form: Pencil, j: number, first: number, second: number): number {
  if (form.a.rows <= 1 || first === 0 || second === 0) return 0;
  const pencil = new Equivalence(form);
  const isDone = exchangeBlocks(pencil, j, first, second);
  pencil.flush();
  return isDone ? 0 : 1;
}

routine(
  { s: 'stgex2', d: 'dtgex2', c: 'ctgex2', z: 'ztgex2' },
  'Exchanges two neighbouring diagonal blocks of a generalized Schur form by a unitary equivalence.',
)
  .with(reorderedInPlace)
  .integer('j1', 'The first row of the first block.')
  .inComplex(
    fragment<{ n: number; j1: number }>().require(
      'j1',
      ({ n, j1 }) => n <= 1 || (j1 >= 1 && j1 < n),
      'from 1 to n - 1',
    ),
  )
  .inReal(
    fragment<{ n: number; j1: number }>()
      .size('n1', 'The order of the first block: 0, 1 or 2.')
      .require('n1', ({ n1 }) => n1 <= 2, 'at most 2')
      .size('n2', 'The order of the second.')
      .require('n2', ({ n2 }) => n2 <= 2, 'at most 2')
      .require(
        'j1',
        ({ n, j1, n1, n2 }) => n <= 1 || n1 * n2 === 0 || (j1 >= 1 && j1 + n1 + n2 - 1 <= n),
        'from 1 to n - n1 - n2 + 1',
      )
      .workspace('work')
      .integer('lwork', 'Not referenced.')
      .sample({ n1: 1, n2: 1 }),
  )
  .info('1 if the blocks are left as they are, because the result would be too far from Schur form.')
  .sample({ j1: 1 })
  .runs(({ a, b, q, z, j1, n1, n2 }) => ({ info: tgex2({ a, b, q, z }, j1 - 1, n1 ?? 1, n2 ?? 1) }));

import { routine } from '../../core/routine';
import { exchangeBlocks } from './method/reorder';

routine(
  { s: 'slaexc', d: 'dlaexc' },
  'Exchanges two adjacent diagonal blocks of a real Schur form by an orthogonal similarity.',
)
  .boolean('wantq', 'Whether Q gets the transformation.')
  .count('n', 'The order of T.')
  .matrix('t', 'ldt', 'inout', ({ n }) => [n, n], 'The Schur form T; afterwards reordered.', { lenient: true })
  .matrix('q', 'ldq', 'inout', ({ n }) => [n, n], 'The Schur vectors.', { job: ({ wantq }) => wantq })
  .integer('j1', 'The first row of the first block.')
  .require('j1', ({ n, j1 }) => n === 0 || j1 >= 1, 'at least 1')
  .integer('n1', 'The order of the first block.')
  .require('n1', ({ n1 }) => n1 >= 0 && n1 <= 2, '0, 1 or 2')
  .integer('n2', 'The order of the second.')
  .require('n2', ({ n2 }) => n2 >= 0 && n2 <= 2, '0, 1 or 2')
  .require(
    'n2',
    ({ n, j1, n1, n2 }) => n1 === 0 || j1 + n1 > n || j1 + n1 + n2 - 1 <= n,
    'such that the block ends within T',
  )
  .workspace('work')
  .info('1 if the result would be too far from Schur form; nothing is changed then.')
  .skips(({ n, j1, n1, n2 }) => n === 0 || n1 === 0 || n2 === 0 || j1 + n1 > n)
  .inPlace()
  .sample({ t: 'triangular', j1: 1, n1: 1, n2: 1 })
  .runs(({ t, q, j1, n1, n2 }) => ({ info: exchangeBlocks(t, q, j1 - 1, n1, n2) ? 0 : 1 }));

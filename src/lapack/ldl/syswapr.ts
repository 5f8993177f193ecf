import { order } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { interchangeSymmetrically } from '../../kernels/symmetric-interchange';
import type { Whole } from './arguments';
import type { Symmetry } from './method/symmetry';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .flag('uplo', 'UL', "'U' if the upper triangle of A is stored, and any other letter for the lower one.", {
      otherwise: 'L',
    })
    .with(order)
    .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A triangle of A; afterwards that of the result.')
    .integer('i1', 'One row, counted from 1.')
    .require('i1', ({ n, i1 }) => i1 >= 1 && i1 <= n, 'between 1 and n')
    .integer('i2', 'The other.')
    .require('i2', ({ n, i2 }) => i2 >= 1 && i2 <= n, 'between 1 and n')
    .sample({ i1: 1 })
    .inPlace()
    .runs(({ uplo, a, i1, i2 }) =>
      interchangeSymmetrically(symmetry, uplo === 'U' ? a.transposed() : a, i1 - 1, i2 - 1),
    );
}

routine(
  { s: 'ssyswapr', d: 'dsyswapr', c: 'csyswapr', z: 'zsyswapr' },
  'Exchanges two rows, and the same two columns, of a symmetric matrix.',
).with(declaration('T'));

routine({ c: 'cheswapr', z: 'zheswapr' }, 'Exchanges two rows, and the same two columns, of a Hermitian matrix.').with(
  declaration('C'),
);

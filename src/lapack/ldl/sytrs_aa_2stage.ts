import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { re } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { gbtrs } from '../lu/gbtrs';
import { type Whole, stored, systemSizes } from './arguments';
import { solveAasen } from './method/aasen';
import type { Symmetry } from './method/symmetry';
import { bandFactors } from './sytrf_aa_2stage';

export function sytrs_aa_2stage(
  symmetry: Symmetry,
  uplo: 'U' | 'L',
  a: Matrix,
  tb: Vector,
  ipiv: Int32Array,
  ipiv2: Int32Array,
  b: Matrix,
): void {
  const band = re(tb.get(0));
  solveAasen(symmetry, uplo, band, a, ipiv, b, (x) => {
    gbtrs('N', bandFactors(tb, a.cols, band), ipiv2, x);
    return 0;
  });
}

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(stored('a', 'in', 'U or L, as the factorization leaves it.', symmetry))
    .vector('tb', 'in', 'later', 'The band width and the factors of T.')
    .integer('ltb', 'The size of tb, the same as in the factorization.')
    .require('ltb', ({ n, ltb }) => ltb >= 4 * n, 'at least 4 n')
    .length('tb', ({ ltb }) => ltb)
    .require(
      'tb',
      ({ n, nrhs, tb, ltb }) =>
        n === 0 || nrhs === 0 || (Number.isInteger(tb[0]) && tb[0] >= 1 && (3 * tb[0] + 1) * n <= ltb),
      'an array that starts with a band width nb >= 1, with (3 nb + 1) n <= ltb',
    )
    .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The pivots of A.')
    .pivots('ipiv2', 'in', ({ n }) => n, 'rows', 'The pivots of T.')
    .with(rightHandSides)
    .info()
    .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
    .sample({ ltb: 21, tb: [1] })
    .runs(({ uplo, a, tb, ipiv, ipiv2, b }) => sytrs_aa_2stage(symmetry, uplo, a, tb, ipiv, ipiv2, b));
}

routine(
  { s: 'ssytrs_aa_2stage', d: 'dsytrs_aa_2stage', c: 'csytrs_aa_2stage', z: 'zsytrs_aa_2stage' },
  'Solves A X = B for a symmetric A with the factors of sytrf_aa_2stage. It does not test for singularity.',
).with(declaration('T'));

routine(
  { c: 'chetrs_aa_2stage', z: 'zhetrs_aa_2stage' },
  'Solves A X = B for a Hermitian A with the factors of hetrf_aa_2stage. It does not test for singularity.',
).with(declaration('C'));

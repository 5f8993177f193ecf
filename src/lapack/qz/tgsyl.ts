import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import type { Pair } from './method/pencil';
import { boundSeparation } from './method/separation';
import { SylvesterSystem } from './method/sylvester';

interface Result {
  scale: number;
  dif: number | undefined;
  info: number;
}

function tgsyl(adjoint: boolean, job: number, left: Pair, right: Pair, c: Matrix, f: Matrix): Result {
  if (!adjoint && job >= 3) return { scale: 1, ...boundSeparation(left, right, job === 3, c, f) };
  const { scale, info } = new SylvesterSystem(left, right, c, f, adjoint).solve();
  return { scale, info, dif: adjoint || job === 0 ? undefined : boundSeparation(left, right, job === 1).dif };
}

routine(
  { s: 'stgsyl', d: 'dtgsyl', c: 'ctgsyl', z: 'ztgsyl' },
  'Solves A R - L B = scale C, D R - L E = scale F for pairs (A, D) and (B, E) in generalized Schur form.',
)
  .flag(
    'trans',
    COMPLEX ? 'NC' : 'NT',
    "That system ('N'), or else the adjoint one: A^H R + D^H L = scale C, R B^H + L E^H = -scale F.",
  )
  .integer(
    'ijob',
    "With trans = 'N': 0 solves; 3 estimates dif by looking ahead, and 4 from approximate null vectors; 1 and 2 solve, and estimate as 3 and 4 do.",
  )
  .require('ijob', ({ trans, ijob }) => trans !== 'N' || (ijob >= 0 && ijob <= 4), 'from 0 to 4')
  .integer('m', 'The order of A and D.')
  .require('m', ({ m }) => m >= 1, 'at least 1')
  .integer('n', 'The order of B and E.')
  .require('n', ({ n }) => n >= 1, 'at least 1')
  .matrix('a', 'lda', 'in', ({ m }) => [m, m], 'A.', { part: () => (COMPLEX ? 'U' : 'H') })
  .matrix('b', 'ldb', 'in', ({ n }) => [n, n], 'B.', { part: () => (COMPLEX ? 'U' : 'H') })
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards R, with ijob 3 or 4 that of the estimate.', {
    reads: ({ trans, ijob }) => trans !== 'N' || ijob < 3,
  })
  .matrix('d', 'ldd', 'in', ({ m }) => [m, m], 'D.', { part: () => 'U' })
  .matrix('e', 'lde', 'in', ({ n }) => [n, n], 'E.', { part: () => 'U' })
  .matrix('f', 'ldf', 'inout', ({ m, n }) => [m, n], 'F; afterwards L.', {
    reads: ({ trans, ijob }) => trans !== 'N' || ijob < 3,
  })
  .output('scale', 'real', 'At most 1, and less only to keep the solution from overflowing.')
  .output('dif', 'real', 'An upper bound on the least singular value of the system: the separation of the pairs.', {
    used: ({ trans, ijob }) => trans === 'N' && ijob > 0,
  })
  .workspace('work')
  .workSize('lwork', 'work', ({ trans, ijob, m, n }) => (trans === 'N' && (ijob === 1 || ijob === 2) ? 2 * m * n : 1))
  .workspace('iwork', 'integer')
  .info('Positive if the pairs have equal or very close eigenvalues, so that a nearby system was solved.')
  .sample({ ijob: 1, a: 'triangular', b: 'triangular' })
  .runs(({ trans, ijob, a, b, c, d, e, f }) => tgsyl(trans !== 'N', ijob, { a, b: d }, { a: b, b: e }, c, f));

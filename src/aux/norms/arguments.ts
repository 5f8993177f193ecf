/** The arguments that the norms share, and those of the two estimators. */
import { fragment } from '../../core/routine';

export const normFlag = fragment().flag(
  'norm',
  'M1OIFE',
  "The largest modulus ('M'), column sum ('1', 'O') or row sum ('I'), or the Frobenius norm ('F', 'E').",
);

export const triangleFlags = fragment()
  .with(normFlag)
  .flag('uplo', 'UL', "The upper triangle of A is stored ('U') or, for any other letter, the lower.", {
    otherwise: 'L',
  });

export const triangularFlags = fragment()
  .with(triangleFlags)
  .flag('diag', 'NU', "With 'U' the diagonal counts as ones and is not read; with any other letter it is read.", {
    otherwise: 'N',
  });

export const squareOrder = fragment().count('n', 'The order of A.');

export const normResult = fragment().returns('real', 'The norm: 0 if A is empty, and NaN if an element is.').inPlace();

export const fullStorage = fragment()
  .with(squareOrder)
  .matrix('a', 'lda', 'in', ({ n }) => [n, n], 'A. The rest of the array is not referenced.', { lenient: true })
  .workspace('work', 'real');

export const packedStorage = fragment()
  .with(squareOrder)
  .vector('ap', 'in', ({ n }) => (n * (n + 1)) / 2, 'The triangle of A, column after column.')
  .workspace('work', 'real');

export const bandStorage = fragment<{ uplo: 'U' | 'L' }>()
  .with(squareOrder)
  .size('k', 'Diagonals of the triangle besides the main one.')
  .band(
    'ab',
    'ldab',
    'in',
    ({ uplo, n, k }) => [n, n, uplo === 'U' ? 0 : k, uplo === 'U' ? k : 0],
    "A(i,j) in row k+1+i-j ('U') or 1+i-j ('L') of column j.",
    { lenient: true },
  )
  .workspace('work', 'real');

export const reverseCommunication = fragment()
  .remarks(
    'Call it with kase = 0. While it returns another kase, overwrite x with A x (kase = 1) or A^H x (kase = 2), change nothing else, and call it again. It asks for at most eleven products.',
  )
  .size('n', 'The order of A.')
  .vector('v', 'inout', ({ n }) => n, 'In the end A w, for a w with est = |v| / |w| in the 1-norm.', { partial: true })
  .vector('x', 'inout', ({ n }) => n, 'The vector to multiply, and then the product.')
  .inReal(fragment<{ n: number }>().integers('isgn', 'inout', ({ n }) => n, 'State between the calls.'))
  .updated('est', 'real', 'In the end the estimate, which is a lower bound.')
  .updated('kase', 'integer', '0 to start; afterwards the product that is needed, or 0 in the end.')
  .inPlace()
  .sample({ kase: 0 });

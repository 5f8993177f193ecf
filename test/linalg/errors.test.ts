import * as linalg from 'lapack-ts/linalg';
import { expect, test } from 'vitest';

const { cholesky, eigh, eye, inv, lu, solve } = linalg;
// prettier-ignore
const [singular, indefinite, unsymmetric, nearlySingular] = [[[1, 2], [2, 4]], [[1, 2], [2, 1]], [[2, 1], [0, 2]], [[1, 2, 3], [4, 5, 6], [7, 8, 9]]];
const [one, two] = [[[1]], eye(2)];
const ofMatrices = Object.values(linalg).filter(
  ({ name }) => !['zeros', 'eye', 'scale', 'solveBanded', 'bidiagonalSvd'].includes(name),
);

test.each(ofMatrices)('$name refuses ragged and non-finite input', (f) => {
  expect(() => f([[1, 2], [3]])).toThrow(new RegExp(`^${f.name}: .* is ragged`));
  expect(() => f([[Infinity]])).toThrow(new RegExp(`^${f.name}: .*\\[0, 0\\] is Infinity, must be finite`));
});

test.each(Object.values(linalg).filter(({ name }) => !/stack|matmul/.test(name)))(
  '$name refuses surplus arguments',
  (f) => {
    expect(() => f(one, one, one, one, one)).toThrow(
      new RegExp(`^${f.name}: argument \\d is .*, but there must be at most`),
    );
  },
);

// prettier-ignore
test.each([
  ['solve: A is singular', () => solve(singular, [1, 1])],
  ['solve: A is singular', () => solve(nearlySingular, [1, 1, 1])],
  ['solve: A is singular', () => solve(singular, [1, 1], { assume: 'hermitian' })],
  ['solve: A is singular', () => solve([[1, 1], [0, 0]], [1, 1], { assume: 'upper' })],
  ['inv: A is singular', () => inv(nearlySingular)],
  ['matrixPower: A is singular', () => linalg.matrixPower(singular, -1)],
  ['lu.solve: A is singular: pivot 1 is zero', () => lu(singular).solve([1, 1])],
  ['lu.solve: A has shape [1, 2], must be square', () => lu([[1, 2]]).solve([1])],
  ['solveBanded: the band matrix is singular', () => linalg.solveBanded({ lower: 0, upper: 0 }, [[1, 0]], [1, 1])],
  ['solveBanded: AB has shape [1, 1], must have lower + upper + 1 = 2 rows', () => linalg.solveBanded({ lower: 1, upper: 0 }, one, [1])],
  ['solve: A is not positive definite', () => solve(indefinite, [1, 1], { assume: 'posdef' })],
  ['cholesky: A is not positive definite: its leading block of order 2', () => cholesky(indefinite)],
  ['eigh: B is not positive definite', () => eigh(two, { B: indefinite })],
  ['cholesky: A is not symmetric (Hermitian): A[0, 1] and A[1, 0] are off by 1', () => cholesky(unsymmetric)],
  ['ldl: A is not symmetric', () => linalg.ldl(unsymmetric)],
  ['eigh: A is not symmetric', () => eigh(unsymmetric)],
  ['eigh: A is not Hermitian: A[0, 0] is not real', () => eigh([[{ re: 1, im: 1 }]])],
  ['solve: A is not symmetric', () => solve(unsymmetric, [1, 1], { assume: 'symmetric' })],
  ['solve: A has shape [2, 2] and B has shape [1]: the numbers of rows', () => solve(two, [1])],
  ['det: A has shape [1, 2], must be square', () => linalg.det([[1, 2]])],
  ['det: the determinant overflows', () => linalg.det(linalg.scale(1e200, two))],
  ['expm: the exponential overflows', () => linalg.expm([[1e300, 1], [1, 1]])],
  ['logm: A is singular', () => linalg.logm([[0]])],
  ['sqrtm: A is singular, and has no square root', () => linalg.sqrtm([[0, 1], [0, 0]])],
  ['solveSylvester: the equation is singular', () => linalg.solveSylvester(one, [[-1]], one)],
  ['solveContinuousLyapunov: the equation is singular', () => linalg.solveContinuousLyapunov([[0, 1], [-1, 0]], two)],
  ['solveDiscreteLyapunov: the equation is singular', () => linalg.solveDiscreteLyapunov(one, one)],
  ['solveContinuousAre: there is no finite stabilizing solution', () => linalg.solveContinuousAre(one, [[0]], one, one)],
  ['solveDiscreteAre: there is no stabilizing solution', () => linalg.solveDiscreteAre(one, [[0]], [[0]], one)],
  ['cossin: X is not unitary', () => linalg.cossin(indefinite, 1, 1)],
  ['matmul: A[0, 0] is Infinity', () => linalg.matmul([[Infinity]], [[0]])],
  ['matmul: B[0, 0] is NaN', () => linalg.matmul(linalg.zeros([40, 1]), [Array(40).fill(NaN)])],
  ['matmul: A[0, 0] is NaN', () => linalg.matmul([[NaN]], [[]])],
  ['matmul: the product overflows', () => linalg.matmul([[1e200]], [[1e200]])],
  ['matmul: ', () => linalg.matmul(one, one, { transpose: true })],
  ['svdvals: argument 2 is an Object', () => linalg.svdvals(one, { method: 'qr' })],
  ["gsvd: unknown key 'full' in options", () => linalg.gsvd(one, one, { full: false })],
  ["schur: sort is 'lhp', must be a function", () => linalg.schur(one, { sort: 'lhp' })],
  ['array: x is complex128, which float64 cannot hold', () => linalg.array([{ re: 1, im: 0 }], { dtype: 'float64' })],
  ['get: there is no element [2, 0] in an array of shape [2, 2]', () => two.get(2, 0)],
  ['zeros: a 1000000 x 1000000 matrix of float64 needs 8000000000000 bytes', () => linalg.zeros([1e6, 1e6])],
  ['svd: a 100000 x 100000 matrix of float64 needs', () => linalg.svd(linalg.zeros([1e5, 1]), { vectors: 'full' })],
])('%s', (message, call) => expect(call).toThrow(message));

test('lu solves what is only nearly singular, and solve what is only badly scaled', () => {
  expect(
    lu([
      [1, 1],
      [1, 1 + 2 ** -52],
    ])
      .solve([0, 2 ** -52])
      .toArray(),
  ).toEqual([-1, 1]);
  expect(solve(linalg.diag([1e8, 1e-9]), [1e8, 1e-9]).toArray()).toEqual([1, 1]);
});

test('a matrix that is symmetric to rounding is taken', () => {
  expect(
    eigh([
      [2, 1 + 2 ** -52],
      [1, 2],
    ]).values.toArray(),
  ).toEqual([expect.closeTo(1, 14), expect.closeTo(3, 14)]);
});

/** The functions of lapack-ts/linalg: what they add to the routines that they call, and their speed against its peers. */
import { random } from '../data';
import { load } from '../library';
import { type NumpyArray, loadNumpy } from '../numpy';
import { type Case, type Contender, OURS, type Suite } from '../suite';

type Linalg = typeof import('../../../src/linalg/index');
type Matrix = ReturnType<Linalg['eye']>;
/** A general matrix, another, a positive definite one, and a vector. */
type Operands<T> = Record<'a' | 'b' | 'h' | 'v', T>;

function operands(n: number): Operands<Matrix> {
  const { add, eye, matmul, scale, array }: Linalg = load('lapack-ts/linalg');
  const [a, b] = [1, 2].map(
    (seed) => scale(2 / Math.sqrt(n), { data: random('d', n * n, seed), shape: [n, n] }) as Matrix,
  );
  return { a, b, h: add(matmul(a, a.T), eye(n)), v: array(Array.from(random('d', n, 3))) };
}

function timed(column: string, calls: number, call: () => unknown, answer?: Contender['answer']): Contender {
  function run(): number {
    const start = performance.now();
    for (let i = 0; i < calls; i++) call();
    return (performance.now() - start) / 1000 / calls;
  }
  return { column, run, answer };
}

const CALLS: Record<string, (f: Linalg, x: Operands<Matrix>) => unknown> = {
  matmul: (f, { a, b }) => f.matmul(a, b),
  solve: (f, { a, v }) => f.solve(a, v),
  inv: (f, { a }) => f.inv(a),
  det: (f, { a }) => f.det(a),
  lu: (f, { a }) => f.lu(a),
  cholesky: (f, { h }) => f.cholesky(h),
  ldl: (f, { h }) => f.ldl(h),
  qr: (f, { a }) => f.qr(a),
  lstsq: (f, { a, v }) => f.lstsq(a, v),
  pinv: (f, { a }) => f.pinv(a),
  svd: (f, { a }) => f.svd(a),
  eigh: (f, { h }) => f.eigh(h),
  eig: (f, { a }) => f.eig(a),
  schur: (f, { a }) => f.schur(a),
  hessenberg: (f, { a }) => f.hessenberg(a),
  expm: (f, { a }) => f.expm(a),
  sqrtm: (f, { h }) => f.sqrtm(h),
  solveSylvester: (f, { a, b, h }) => f.solveSylvester(a, h, b),
};

let inRoutines = 0;
let clocked: Linalg | undefined;

/** A second copy of the functions, whose calls of routines add their times to `inRoutines`. */
function withClockedRoutines(): Linalg {
  const [main, functions] = ['lapack-ts', 'lapack-ts/linalg'].map(
    (entry) => (load(entry), load.cache[load.resolve(entry)]!),
  );
  const plain = main.exports;
  const clock =
    (routine: (...args: unknown[]) => unknown) =>
    (...args: unknown[]) => {
      const start = performance.now();
      const result = routine(...args);
      inRoutines += (performance.now() - start) / 1000;
      return result;
    };
  main.exports = Object.fromEntries(
    Object.keys(plain).map((name) => [name, /^[sdcz]/.test(name) ? clock(plain[name]) : plain[name]]),
  );
  delete load.cache[functions.id];
  const copy = load('lapack-ts/linalg');
  [main.exports, load.cache[functions.id]] = [plain, functions];
  return copy;
}

/** Both times are from the same calls, so that noise cancels. */
function overhead(name: string, n: number): Case {
  return {
    name: `${name} ${n}, over its routines`,
    tolerance: 0,
    target: { within: 1.1, peer: 'routines', plus: 0 },
    contenders() {
      const [f, x] = [(clocked ??= withClockedRoutines()), operands(n)];
      const whole = timed(OURS, 1, () => ((inRoutines = 0), CALLS[name](f, x)));
      const inner: number[] = [];
      return [
        { column: OURS, run: () => ((time) => (inner.push(inRoutines), time))(whole.run()) },
        { column: 'routines', isCumulative: true, run: () => Math.min(...inner) },
      ];
    },
  };
}

/** The functions that ml-matrix has too, each with the field of its result whose norm is compared. */
const SHARED: Record<string, string | null> = {
  matmul: null,
  solve: null,
  inv: null,
  det: null,
  lu: 'U',
  cholesky: 'L',
  qr: 'R',
  lstsq: 'x',
  pinv: null,
  svd: 'S',
  eigh: 'values',
  eig: 'values',
};

function againstMlMatrix(name: string, n: number): Case {
  return {
    name: `${name} ${n}`,
    tolerance: 1e-8,
    target: n < 16 ? { within: 2, peer: 'ml-matrix', plus: 0 } : { times: 1, peer: 'ml-matrix' },
    contenders() {
      const [f, ml, x] = [load('lapack-ts/linalg'), load('ml-matrix'), operands(n)];
      const [a, b, h] = [x.a, x.b, x.h].map((matrix) => new ml.Matrix(matrix.toArray()));
      const v = ml.Matrix.columnVector(x.v.toArray());
      const theirs: Record<string, () => unknown> = {
        matmul: () => a.mmul(b),
        solve: () => ml.solve(a, v),
        inv: () => ml.inverse(a),
        det: () => ml.determinant(a),
        lu: () => ((lu) => [lu.lowerTriangularMatrix, lu.upperTriangularMatrix][1])(new ml.LU(a)),
        cholesky: () => new ml.CHO(h).lowerTriangularMatrix,
        qr: () => ((qr) => [qr.orthogonalMatrix, qr.upperTriangularMatrix][1])(new ml.QR(a)),
        lstsq: () => ml.solve(a, v, true),
        pinv: () => ml.pseudoInverse(a),
        svd: () => new ml.SVD(a).diagonal,
        eigh: () => new ml.EVD(h, { assumeSymmetric: true }).realEigenvalues,
        eig: () => ((evd) => [evd.realEigenvalues, evd.imaginaryEigenvalues])(new ml.EVD(a)),
      };
      const ours = (): unknown => CALLS[name](f, x);
      const normOf = (value: unknown): number[] => [
        typeof value === 'number'
          ? value
          : f.norm(value instanceof ml.Matrix ? (value as { to2DArray(): unknown }).to2DArray() : value),
      ];
      const compared = (): unknown => (SHARED[name] ? (ours() as Record<string, unknown>)[SHARED[name]] : ours());
      const calls = Math.ceil(4e5 / (n ** 3 + 50));
      return [
        timed(OURS, calls, ours, () => normOf(compared())),
        timed('ml-matrix', calls, theirs[name], () => normOf(theirs[name]())),
      ];
    },
  };
}

/** Its `eig` has no complex values, and its `eigh` takes seconds at n = 100. */
const IN_NUMPY: Record<string, [operands: (keyof Operands<Matrix>)[], field?: string]> = {
  matmul: [['a', 'b']],
  solve: [['a', 'v']],
  inv: [['a']],
  cholesky: [['h']],
  qr: [['a'], 'r'],
  lstsq: [['a', 'v'], 'x'],
  svd: [['a'], 's'],
};

function againstBoth(name: string, n: number): Case {
  const measured = againstMlMatrix(name, n);
  if (!IN_NUMPY[name]) return measured;
  const [names, field] = IN_NUMPY[name];
  return {
    ...measured,
    contenders() {
      const [{ array, linalg }, x] = [loadNumpy(), operands(n)];
      const given = names.map((operand) => array(x[operand].toArray() as number[]));
      let latest: NumpyArray & Record<string, NumpyArray>;
      const answer = (): number[] => [load('lapack-ts/linalg').norm((field ? latest[field] : latest).toArray())];
      return [...measured.contenders(), timed('numpy-ts', 1, () => (latest = linalg[name](...given)), answer)];
    },
  };
}

export default {
  title: 'lapack-ts/linalg',
  statistic: 'best',
  cases: [
    ...['matmul', 'solve'].map((name) => againstMlMatrix(name, 4)),
    ...[16, 64].flatMap((n) => Object.keys(SHARED).map((name) => againstMlMatrix(name, n))),
    ...[...Object.keys(IN_NUMPY), 'eigh', 'eig'].map((name) => againstBoth(name, 300)),
    ...Object.keys(CALLS).map((name) => overhead(name, 500)),
  ],
} satisfies Suite;

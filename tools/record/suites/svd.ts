/** Netlib's SVD suite: the 16 matrix types of its bidiagonal tester, and the three more of its tester of the drivers. */
import { matrixSource, type MatrixType, type Structure } from '../generate';
import { expectSuccess, type Precision, type Reals } from '../reference';

const ROWS = [0, 0, 0, 1, 1, 1, 2, 2, 3, 3, 3, 10, 10, 16, 16, 30, 30, 40, 40];
const COLUMNS = [0, 1, 3, 0, 1, 2, 0, 1, 0, 1, 3, 10, 16, 10, 16, 30, 40, 30, 40];
const SEED = [0, 0, 0, 1];
const LWORK = 8192;
const SYMMETRIC_UNIFORM = 2;
const NO_VECTORS = [null, 1, null, 1];

const nearestPowerOfTwo = (x: number): number => 2 ** Math.round(Math.log2(x));

/** A matrix and its multiples. Their factors are powers of two, so they need no matrix of their own. */
const multiples = (a: Reals, ...factors: number[]): { a: Reals; scale: number }[] =>
  [1, ...factors].map((factor) => ({ a, scale: nearestPowerOfTwo(factor) }));

function denseValues(precision: Precision, m: number, n: number, a: Reals): Reals {
  const gesvd = precision.routine('gesvd', `tt ii *i * *i*i *i ${precision.complex ? '*' : ''} !`);
  const s = precision.reals(Math.min(m, n));
  const workspace = [precision.elements(LWORK), LWORK, ...(precision.complex ? [precision.reals(LWORK)] : [])];
  expectSuccess('gesvd', gesvd('N', 'N', m, n, a, Math.max(1, m), s, ...NO_VECTORS, ...workspace));
  return s;
}

function bidiagonalValues(precision: Precision, d: Reals, e: Reals): Reals {
  const bdsqr = precision.routine('bdsqr', 't iiii ** *i*i*i * !');
  const s = d.slice();
  // A row of U selects QR iteration: dqds works on squares, and the smallest would underflow.
  const vectors = [null, 1, precision.elements(d.length), 1, null, 1];
  expectSuccess('bdsqr', bdsqr('U', d.length, 0, 1, 0, s, e.slice(), ...vectors, precision.reals(LWORK)));
  return s;
}

export function record(precision: Precision): object[] {
  const { ulp, safeMin, complex } = precision;
  const source = matrixSource(precision, SEED, 'symmetric');
  const driverSource = matrixSource(precision, SEED, 'uniform');
  const larnv = precision.routine('larnv', 'i* i*');
  const state = Int32Array.from(SEED);

  function uniform(length: number): Reals {
    const x = precision.elements(length);
    larnv(SYMMETRIC_UNIFORM, state, length, x);
    return x;
  }

  /** Logarithms uniform between those of ulp^2 and ulp^-2. */
  const graded = (length: number): Reals =>
    uniform(length)
      .slice(0, length)
      .map((x) => ulp ** (2 * x));

  return ROWS.flatMap((m, shape) => {
    const n = COLUMNS[shape];
    const [order, size] = [Math.min(m, n), Math.max(m, n, 1)];
    const generate = (structure: Structure, spectrum: MatrixType['spectrum']): Reals =>
      source(m, n, { structure, spectrum, condition: 1 / ulp, norm: 1 });
    const roots = [ulp / Math.sqrt(safeMin) / size, (Math.sqrt(safeMin) * size) / ulp];
    const spectra = (structure: Structure): ReturnType<typeof multiples> => {
      const [even, ...scaled] = multiples(generate(structure, 'arithmetic'), ...roots);
      const others = (['geometric', 'oneLarge'] as const).flatMap((kind) => multiples(generate(structure, kind)));
      return [even, ...others, ...scaled];
    };
    const identity = precision.elements(m * n);
    for (let i = 0; i < order; i++) identity[(complex ? 2 : 1) * i * (m + 1)] = 1;
    const mild: MatrixType = { structure: 'dense', spectrum: 'arithmetic', condition: Math.max(1, order), norm: 1 };

    const solved = ({ a, scale }: { a: Reals; scale: number }): object => {
      const scaled = a.map((x) => x * scale);
      return { a, scale, s: denseValues(precision, m, n, scaled) };
    };
    const [d, e] = [graded(order), graded(Math.max(0, order - 1))];
    const types = [
      ...[precision.elements(m * n), identity].flatMap((a) => multiples(a)).map(solved),
      ...[...spectra('diagonal'), ...spectra('dense'), ...multiples(uniform(m * n), ...roots)].map(solved),
      { d, e, s: bidiagonalValues(precision, d, e) },
      ...multiples(driverSource(m, n, mild), safeMin / ulp, ulp / safeMin).map(solved),
    ];
    return types.map((problem, index) => ({ m, n, type: index + 1, ...problem }));
  });
}

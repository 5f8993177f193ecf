import { dgesv, dlartg, drot, zgemm, zgesdd, zlartg, zrot } from 'lapack-ts';
import * as fortran from 'lapack-ts/fortran';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../support/random';

const { adjoint, cmplx, diagonal, matrix, scalar, vector } = fortran;

describe('arrays', () => {
  test.each(['int32', 'float32', 'float64', 'complex64', 'complex128'])(
    'of %s count from their lower bounds',
    (type) => {
      const width = type.startsWith('complex') ? 2 : 1;
      const [a, x] = [matrix(type, [0, 2], [-1, 0]), vector(type, 3)];
      a.set(1, 0, 7);
      x.set(3, 8);
      expect([a.rows, a.cols, a.ld, a.data.length, a.data[4 * width], x.length]).toEqual([3, 2, 3, 6 * width, 7, 3]);
      expect([a.get(1, 0), x.get(3)]).toEqual(width === 2 ? [cmplx(7), cmplx(8)] : [7, 8]);
      expect([a.from(1, 0)[0], a.from(1, 0).length, x.from(3)[0], x.from(4).length, a.from(3, 1).length]).toEqual([
        7,
        2 * width,
        8,
        0,
        0,
      ]);
      for (const [i, j] of [
        [-1, 0],
        [3, -1],
        [0, 1],
        [0, -2],
        [0.5, 0],
        [NaN, 0],
        ['1', 0],
        [0, undefined],
      ]) {
        expect(() => a.get(i, j)).toThrow(RangeError);
        expect(() => a.set(i, j, 0)).toThrow('in an array (0:2, -1:0)');
      }
      for (const i of [0, 5, 1.5]) expect(() => x.from(i)).toThrow(`there is no element (${i}) in an array (1:3)`);
    },
  );

  test('lie over a piece of WORK, of a given or an open length', () => {
    const work = vector('float64', 10);
    const [a, open] = [matrix('float64', 2, 2, work.from(3)), matrix('float64', 3, '*', work.from(3))];
    a.set(2, 2, 5);
    expect([
      work.get(6),
      open.get(1, 2),
      open.cols,
      a.data.length,
      vector('float64', [0, '*'], work.from(9)).length,
    ]).toEqual([5, 5, 3, 4, 2]);
    expect(open.get(2, 3)).toBe(0);
    expect(() => open.get(3, 3)).toThrow(RangeError);
    expect(() => matrix('float64', 3, 3, work.from(3))).toThrow('holds 8 elements, must hold at least 9');
    expect(() => matrix('float32', 1, 1, work.data)).toThrow('must be a Float32Array');
    expect(() => vector('float64', '*')).toThrow('only the last of given storage');
    expect(() => vector('double', 1)).toThrow("the type is 'double'");
  });

  test('have sections', () => {
    const part = matrix('int32', 3, 3, Int32Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9)).section([2, 3], [2, 3]);
    expect([part.get(1, 1), part.get(2, 2), part.ld, part.rows]).toEqual([5, 9, 3, 2]);
    expect(() => part.get(3, 1)).toThrow(RangeError);
    expect(() => part.section(3, 1)).toThrow(RangeError);
  });

  test('refuse a value that they would spoil', () => {
    expect(() => vector('int32', 1).set(1, 1.5)).toThrow('cannot store 1.5 in an INTEGER');
    expect(() => vector('float64', 1).set(1, cmplx(1))).toThrow('in a real variable');
    expect(() => vector('complex64', 1).set(1, undefined)).toThrow('in a complex variable');
    expect(() => scalar('int32', NaN)).toThrow(TypeError);
  });
});

test('a scalar goes from one routine to the next', () => {
  const [c, s, r, x] = [
    scalar('float64'),
    scalar('float64'),
    scalar('float64'),
    vector('float64', 2, Float64Array.of(3, 4)),
  ];
  dlartg(x.get(1), x.get(2), c, s, r);
  drot(1, x.from(1), 1, x.from(2), 1, c, s);
  expect([r.value, x.get(1), Math.abs(x.get(2)) < 1e-15]).toEqual([5, 5, true]);

  const [f, g, sine, norm] = [cmplx(0, 3), cmplx(4), 0, 0].map((value) => scalar('complex128', value));
  zlartg(f, g, c, sine, norm);
  zrot(1, f, 1, g, 1, c, sine);
  expect([f.value, norm.value, fortran.cabs(g.value) < 1e-15]).toEqual([cmplx(0, 5), cmplx(0, 5), true]);
});

test.each([
  [
    'sign',
    [
      [2, -0],
      [-2, 0],
      [2, -3],
    ],
    [-2, 2, -2],
  ],
  [
    'mod',
    [
      [-7, 2],
      [7, -2],
      [-4, 2],
    ],
    [-1, 1, 0],
  ],
  [
    'modulo',
    [
      [-7, 2],
      [7, -2],
      [-4, 2],
    ],
    [1, -1, 0],
  ],
  ['nint', [[2.5], [-2.5], [0.49999999999999994], [-0.2]], [3, -3, 0, 0]],
  ['int', [[-1.9], [1.9], [-0.5]], [-1, 1, 0]],
  [
    'idiv',
    [
      [-7, 2],
      [7, 2],
      [-1, 2],
    ],
    [-3, 3, 0],
  ],
  [
    'dim',
    [
      [3, 5],
      [5, 3],
    ],
    [0, 2],
  ],
  [
    'ipow',
    [
      [3, 4],
      [2, -1],
      [-1, -3],
      [0, 0],
    ],
    [81, 0, -1, 1],
  ],
  [
    'power',
    [
      [2, -1074],
      [10, 22],
      [-2, 3],
    ],
    [5e-324, 1e22, -8],
  ],
])('%s means what it does in Fortran', (name, operands, expected) => {
  expect(operands.map((args) => fortran[name](...args))).toEqual(expected);
});

test('an INTEGER result that is none is refused', () => {
  for (const act of [
    () => fortran.idiv(1, 0),
    () => fortran.nint(3e9),
    () => fortran.ipow(2, 31),
    () => fortran.int(NaN),
  ])
    expect(act).toThrow(RangeError);
});

test('complex functions invert one another, also at the ends of the range', () => {
  const { cabs, cadd, ccos, cdiv, cexp, clog, cmul, cpow, csin, csqrt, csub } = fortran;
  const expectNear = (x, y) => expect(cabs(csub(x, y))).toBeLessThanOrEqual(2e-15 * cabs(y));
  const random = seededRandom(1);
  for (let trial = 0; trial < 100; trial++) {
    const [x, y] = [0, 1].map(() => cmplx(random(), random()));
    expectNear(cmul(cdiv(x, y), y), x);
    expectNear(cpow(csqrt(x), 2), x);
    expectNear(cexp(clog(x)), x);
    expectNear(cpow(x, 0.5), csqrt(x));
    expectNear(cmul(cpow(x, -3), cmul(x, cmul(x, x))), 1);
    expectNear(cadd(ccos(x), cmul(cmplx(0, 1), csin(x))), cexp(cmul(cmplx(0, 1), x)));
  }
  expect([cdiv(cmplx(1.5e308, 1.5e308), cmplx(1.5e308, -1.5e308)), cdiv(cmplx(5e-324), cmplx(0, 5e-324))]).toEqual([
    cmplx(0, 1),
    cmplx(0, -1),
  ]);
  expect([csqrt(cmplx(-4, -0)), csqrt(cmplx(0, 2 ** 1023)), csqrt(0)]).toEqual([
    cmplx(0, -2),
    cmplx(2 ** 511, 2 ** 511),
    cmplx(0),
  ]);
});

describe('the checks', () => {
  const { differenceUpToPhases, orthogonalityRatio, residualRatio, solutionRatio } = fortran;
  const random = seededRandom(2);
  const [m, n] = [7, 4];
  const a = matrix('complex128', [0, m - 1], n, new Float64Array(2 * m * n).map(random));
  const [s, u, vt] = [vector('float64', n), matrix('complex128', m, n), matrix('complex128', n, n)];
  zgesdd('S', m, n, a.data.slice(), m, s.data, u.data, m, vt.data, n, [0, 0], 1e4, null, null);

  test('pass a right factorization, and fail one that is off by 1e-12 or holds NaN', () => {
    const ratios = (q) => [residualRatio(a, q, diagonal(s), vt), orthogonalityRatio(q)];
    for (const ratio of [...ratios(u), orthogonalityRatio(adjoint(vt))]) expect(ratio).toBeLessThan(10);
    const off = (error) => matrix('complex128', m, n, u.data.with(3, u.data[3] + error));
    for (const ratio of ratios(off(1e-12))) expect(ratio).toBeGreaterThan(100);
    expect([...ratios(off(NaN)), differenceUpToPhases(u, off(NaN))]).toEqual([Infinity, Infinity, Infinity]);
    expect(() => residualRatio(a, vt, u)).toThrow('residualRatio: the shapes 4 x 4 and 7 x 4 do not fit');
  });

  test('judge a solution at any scale', () => {
    for (const unit of [1, 1e307, 1e-300]) {
      const [system, b] = [n, 2].map((cols) =>
        matrix(
          'float64',
          n,
          cols,
          new Float64Array(n * cols).map(() => unit * random()),
        ),
      );
      const x = matrix('float64', n, 2, b.data.slice());
      dgesv(n, 2, system.data.slice(), n, new Int32Array(n), x.data, n);
      expect(solutionRatio(system, x, b)).toBeLessThan(10);
      x.set(1, 2, x.get(1, 2) * (1 + 1e-9));
      expect(solutionRatio(system, x, b)).toBeGreaterThan(1000);
    }
  });

  test('compare columns up to their phases, and no further', () => {
    const phases = diagonal(vector('complex128', n, Float64Array.of(1, 0, 0, 1, -1, 0, 0.6, 0.8)));
    const turned = matrix('complex128', m, n);
    zgemm('N', 'N', m, n, n, 1, u.data, m, phases.data, n, 0, turned.data, m);
    expect(differenceUpToPhases(u, turned)).toBeLessThan(1e-15);
    expect(differenceUpToPhases(u.section(m, 2), turned.section(m, [2, 3]))).toBeGreaterThan(0.1);
  });
});

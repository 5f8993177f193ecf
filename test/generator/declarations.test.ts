/** Each kind of argument that a declaration can have, on routines that do little else than take it. */
import { describe, expect, test } from 'vitest';
import { bandPlace, packedPlace, rfpPlace } from '../support/places';
import { generateWith, libraryOf } from './build';

const both = (name: string) => `routine({ d: 'd${name}', z: 'z${name}' }, '')`;
const DENSE = ".matrix('full', 'ld', 'inout', ({ n }) => [n, n], '')";

const TEMPLATES = {
  storage: `import { swap } from '../../kernels/vector';
    function exchange(a, full) { for (let j = 0; j < a.cols; j++) swap(a.column(j), full.column(j)); }
    const triangle = fragment().flag('transr', 'NC', '').flag('uplo', 'ULH', '').size('n', '')${DENSE};
    ${both('packed')}.with(triangle).packed('a', 'inout', ({ n, uplo }) => [n, uplo], '').runs(({ a, full }) => exchange(a, full));
    ${both('rfp')}.with(triangle).rfp('a', 'inout', ({ n, uplo, transr }) => [n, uplo, transr], '').runs(({ a, full }) => exchange(a, full));
    ${both('part')}.with(triangle).matrix('a', 'lda', 'inout', ({ n }) => [n, n], '', { part: ({ uplo }) => uplo })
      .runs(({ a, full }) => exchange(a, full));
    const band = fragment().size('n', '')${DENSE}.band('a', 'lda', 'inout', ({ n }) => [n, n, 2, 1], '');
    function exchangeBand(a, full) {
      for (let j = 0; j < a.cols; j++) swap(a.column(j), full.column(j, a.first(j), a.end(j)));
    }
    ${both('band')}.with(band).runs(({ a, full }) => exchangeBand(a, full));
    ${both('bandInPlace')}.with(band).inPlace().runs(({ a, full }) => exchangeBand(a, full));`,
  others: `import { convert } from '../../kernels/convert';
    import { cloneVector, copyVector } from '../../kernels/copy';
    import { scratchVector } from '../../core/scratch';
    import { dot } from '../../kernels/vector';
    ${['rows', 'permutation', 'pairs', 'rook'].map((kind) => `routine({ d: '${kind}' }, '').size('n', '').pivots('ipiv', 'in', ({ n }) => n, '${kind}', '').size('m', '').info().runs(() => {});`).join('\n')}
    routine({ d: 'equed' }, '').flag('fact', 'FN', '').updatedFlag('equed', 'NRC', '', { reads: ({ fact }) => fact === 'F' })
      .outputFlag('seen', 'NRC', '').runs(({ equed }) => ({ equed: 'C', seen: equed }));
    routine({ d: 'negate' }, '').size('n', '').logicals('x', 'inout', ({ n }) => n, '').updated('y', 'boolean', '')
      .runs(({ x, y }) => (x.forEach((value, i) => (x[i] = 1 - value)), { y: !y }));
    ${both('split')}.splitVector('w', ['wr', 'wi'], 'out', () => 1, '').inReal(fragment().real('x', '')).inComplex(fragment().size('k', ''))
      .runs(({ w, x, k }) => (w.re.set(0, x ?? -1), w.im.set(0, k ?? -2)));
    ${both('narrow')}.matrix('a', 'lda', 'in', () => [1, 1], '').singleMatrix('b', 'ldb', 'out', () => [1, 1], '').runs(({ a, b }) => convert(a, b));
    function select(x, ask, scratch) {
      const answers = [ask(1, 2, scalar(3, 4)), ask(5, 6, scalar(7))];
      scratchVector(scratch);
      return re(dot(x, x)) + 10 * Number(answers[0]) + 100 * Number(answers[1]);
    }
    ${both('select')}.size('scratch', '').predicate('ask', 'quotient', '', { job: ({ scratch }) => scratch > 0 }).vector('x', 'in', () => 1, '')
      .returns('real', '').runs(({ x, ask, scratch }) => (ask ? select(x, ask, scratch) : -1));
    const reversal = fragment().size('n', '').vector('x', 'inout', ({ n }) => n, '').inPlace();
    routine({ d: 'reverse' }, '').with(reversal).scratch(({ n }) => n).runs(({ x }) => copyVector(cloneVector(x), x.reversed()));
    routine({ d: 'undeclared' }, '').with(reversal).runs(({ x }) => void cloneVector(x));
    routine({ s: 'squery', d: 'dquery' }, '').size('n', '').logicals('pick', 'in', () => 1, '').workspace('work')
      .workSize('lwork', 'work', ({ n, pick }) => (pick[0] ? n : 1), { asks: ({ n }) => 32 * n })
      .vector('t', 'out', () => 0, '').integer('tsize', '').queries(({ tsize }) => tsize === -2).answers('t', ({ n }) => [n, 5])
      .require('tsize', ({ tsize, query }) => query || tsize >= 0, 'at least 0').info().blocked(24, 7).runs(() => {});`,
};

const library = await libraryOf(TEMPLATES);

describe.each(['d', 'z'])('in %s', (prefix) => {
  const width = prefix === 'z' ? 2 : 1;
  const numbers = (length, first) => Array.from({ length: width * length }, (_, i) => first + i);

  /** Expects the elements that have a place to change places with those of a full matrix, and no other to move. */
  function expectExchange(n, length, place, call, keepsRest = false) {
    for (const make of [(list) => Float64Array.from(list), (list) => list]) {
      const [a, full] = [numbers(length, 1), numbers(n * n, 1000)];
      const [expectedA, expectedFull] = [[...a], full.map((x) => (keepsRest ? x : 0))];
      for (let at = 0; at < width * n * n; at++) {
        const [element, part] = [Math.floor(at / width), at % width];
        const [where, isConjugated] = [place(element % n, Math.floor(element / n))].flat();
        if (where === false) continue;
        const sign = isConjugated && part ? -1 : 1;
        [expectedA[width * where + part], expectedFull[at]] = [sign * full[at], sign * a[width * where + part]];
      }
      const arrays = [make(full), make(a)];
      call(...arrays);
      expect(arrays.map((array) => [...array])).toEqual([expectedFull, expectedA]);
    }
  }

  describe.each([1, 2, 5, 6])('of order %i', (n) => {
    const has = (uplo, i, j) => (uplo === 'U' ? i <= j : uplo === 'L' ? i >= j : i <= j + 1);

    test.each(['U', 'L'])('a packed triangle %s', (uplo) => {
      const place = (i, j) => has(uplo, i, j) && packedPlace(uplo, n, i, j);
      expectExchange(n, (n * (n + 1)) / 2, place, (full, a) => library[`${prefix}packed`]('N', uplo, n, full, n, a));
    });

    test.each(['NU', 'NL', 'CU', 'CL'])('a triangle in RFP %s', ([transr, uplo]) => {
      const place = (i, j) => has(uplo, i, j) && rfpPlace(transr, uplo, n, i, j);
      expectExchange(n, (n * (n + 1)) / 2, place, (full, a) => library[`${prefix}rfp`](transr, uplo, n, full, n, a));
    });

    test.each(['U', 'L', 'H'])('the part %s of a matrix', (uplo) => {
      const place = (i, j) => has(uplo, i, j) && i + j * (n + 1);
      expectExchange(n, n * (n + 1), place, (full, a) => library[`${prefix}part`]('N', uplo, n, full, n, a, n + 1));
    });

    test.each(['band', 'bandInPlace'])('a %s', (name) => {
      const place = (i, j) => i - j <= 2 && j - i <= 1 && bandPlace(1, 5, i, j);
      expectExchange(n, 5 * n, place, (full, a) => library[prefix + name](n, full, n, a, 5), true);
    });
  });

  describe('a predicate', () => {
    const select = library[`${prefix}select`];
    const one = () => Float64Array.of(1, 0);

    test('gets the values in the form of its precision, once each, though the call starts again', () => {
      const asked = [];
      expect(select(5e6, (...values) => asked.push(values) === 2, one())).toBe(101);
      const inComplex = [
        [
          { re: 1, im: 2 },
          { re: 3, im: 4 },
        ],
        [
          { re: 5, im: 6 },
          { re: 7, im: 0 },
        ],
      ];
      expect(asked).toEqual(
        prefix === 'z'
          ? inComplex
          : [
              [1, 2, 3],
              [5, 6, 7],
            ],
      );
    });

    test('may call the library, to any depth and with other settings', () => {
      const deeper = (depth) => () => {
        library.configure({ backend: depth % 2 ? 'js' : 'auto' });
        library.runtimeInfo();
        return depth === 0 || select(1e6 * depth, deeper(depth - 1), Float64Array.of(3, 0)) === 119;
      };
      expect(select(1, deeper(3), one())).toBe(111);
      library.configure({ backend: 'auto' });
    });

    test('may throw, and need not be there unless it is asked', () => {
      expect(() => select(1, () => expect.fail('from within'), one())).toThrow('from within');
      expect(() => select(1, null, one())).toThrow(`${prefix}select: argument 2 (ask) is null, must be a function`);
      expect([select(0, null, one()), select(1, () => false, one())]).toEqual([-1, 1]);
    });
  });
});

test('RFP is laid out as in the manual', () => {
  const rows = (uplo, n, height) => {
    const array = [];
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++)
        if (uplo === 'U' ? i <= j : i >= j) array[rfpPlace('N', uplo, n, i, j)[0]] = `${i}${j}`;
    }
    return Array.from({ length: height }, (_, i) => array.filter((_, at) => at % height === i).join(' ')).join(', ');
  };
  expect(rows('U', 5, 5)).toBe('02 03 04, 12 13 14, 22 23 24, 00 33 34, 01 11 44');
  expect(rows('L', 4, 5)).toBe('22 32, 00 33, 10 11, 20 21, 30 31');
});

test.each([
  [
    'rows',
    [
      [3, 3, 3],
      [1, 2, 3],
    ],
    [
      [0, 2, 3],
      [1, 4, 3],
      [-1, -1, 3],
    ],
  ],
  [
    'permutation',
    [[3, 1, 2]],
    [
      [1, 1, 2],
      [-1, -1, 3],
      [1, 2, 4],
    ],
  ],
  [
    'pairs',
    [
      [-2, -2, 3],
      [1, -1, -1],
    ],
    [
      [-2, -3, 3],
      [1, 2, -3],
      [-1, 2, -1],
      [-4, -4, 3],
      [-1, -1, -1],
    ],
  ],
  [
    'rook',
    [
      [-2, -3, 3],
      [1, -1, -1],
    ],
    [
      [-2, 3, 3],
      [1, 2, -3],
      [-1, -4, 3],
      [-1, 0, 3],
    ],
  ],
])('pivots of the kind %s are checked, after all else', (kind, legal, illegal) => {
  for (const ipiv of legal) expect(library[kind](3, ipiv, 0)).toBe(0);
  for (const ipiv of illegal) {
    expect(() => library[kind](3, ipiv, 0)).toThrow(
      /argument 2 \(ipiv\) has -?\d at index \d, must hold row numbers from 1 to 3/,
    );
    expect(() => library[kind](3, ipiv, -1)).toThrow('argument 3 (m)');
  }
});

test('a letter is read only where it counts, and written', () => {
  const run = (fact, equed) => {
    const seen = ['?'];
    library.equed(fact, equed, seen);
    return equed + seen;
  };
  expect([run('F', ['row']), run('N', ['?'])]).toEqual(['CR', 'CN']);
  expect(() => run('F', ['?'])).toThrow("equed: argument 2 (equed) is '?', must be 'N', 'R' or 'C'");
  expect(() => run('N', 'N')).toThrow(TypeError);
  expect(() => run('N', [])).toThrow('must hold at least 1');
});

test('logicals are booleans, or integers of which any but 0 is true', () => {
  const run = (x, y) => (library.negate(2, x, y), [...x, ...y]);
  expect(run([true, false], [true])).toEqual([false, true, false]);
  expect(run(Int32Array.of(-1, 0), Uint8Array.of(0))).toEqual([0, 1, 1]);
  expect(run(Uint8Array.of(0, 7), Int32Array.of(2))).toEqual([1, 0, 0]);
  expect(() => run([1, 0], [true])).toThrow('argument 2 (x) has 1 at index 0, must be all booleans');
  expect(() => run(new Float64Array(2), [true])).toThrow(TypeError);
});

test('real and complex routines can have different arguments, and one algorithm', () => {
  const [wr, wi, w] = [[0], [0], [0, 0]];
  library.dsplit(wr, wi, 0.5);
  library.zsplit(w, 3);
  expect([wr, wi, w]).toEqual([[0.5], [-2], [-1, 3]]);
});

test('an array can be of single precision in a routine of double', () => {
  const b = new Float32Array(2);
  library.znarrow([0.1, 0.2], 1, b, 1);
  expect(b).toEqual(Float32Array.of(0.1, 0.2));
  expect(() => library.dnarrow([0.1], 1, new Float64Array(1), 1)).toThrow('must be a Float32Array');
});

test('a routine that runs in place has the scratch that it declares, and no other', () => {
  const x = Float64Array.from({ length: 100 }, (_, i) => i);
  library.reverse(100, x);
  expect([...x]).toEqual(Array.from({ length: 100 }, (_, i) => 99 - i));
  expect(() => library.undeclared(100, x)).toThrow('needs more scratch than it declares');
});

test('a query answers what the reference asks for, up to an INTEGER, and the least size is accepted', () => {
  const ask = (query, n, lwork, tsize) => {
    const [work, t] = [[0], [0, 0]];
    expect(query(n, [true], work, lwork, t, tsize)).toBe(0);
    return [...work, ...t];
  };
  expect([ask(library.dquery, 3, -1, -5), ask(library.dquery, 3, 0, -2), ask(library.dquery, 3, 3, 0)]).toEqual([
    [96, 3, 5],
    [96, 3, 5],
    [96, 0, 0],
  ]);
  expect([ask(library.dquery, 1e9, -1, 0)[0], ask(library.squery, 1e9, -1, 0)[0]]).toEqual([
    2 ** 31 - 1,
    2 ** 31 - 128,
  ]);
  expect(() => ask(library.dquery, 3, 2, 0)).toThrow('argument 4 (lwork) is 2, must be at least 3');
  expect(library.dquery(3, [false], [0], 1, null, 0)).toBe(0);
});

test("ilaenv's table follows from the declarations", async () => {
  const advice = "import { BLOCKS } from '../../core/advice'; routine({ any: 'f' }, '').runs(() => BLOCKS);";
  const { files } = await generateWith({ ...TEMPLATES, advice });
  expect(files.get('any/core/advice')).toContain('{"query":[24,7]}');
});

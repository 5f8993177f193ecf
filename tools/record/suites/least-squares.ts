/** Least squares and the orthogonal factorizations around it, whose stored factors are the reference's. */
import { type RecordedCall, type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

type Inputs = Record<string, Value>;

interface Recorder {
  /** A dense matrix, well conditioned unless a condition is given. */
  generate(m: number, n: number, condition?: number): Reals;
  /** Records a routine by its real name less the first letter, and returns its outputs. */
  call(base: string, inputs: Inputs, compare?: string[]): RecordedCall['outputs'];
  /** The letters for Q and its adjoint. */
  operations: string[];
  scalar(re: number, im: number): Value;
  width: number;
}

/** Each side and operation, with the shape of a C that has `order` rows or columns. */
function products({ generate, operations }: Recorder, order: number, other: number): Inputs[] {
  return [...'LR'].flatMap((side) => {
    const [m, n] = side === 'L' ? [order, other] : [other, order];
    return operations.map((trans) => ({ side, trans, m, n, c: generate(m, n), ldc: m }));
  });
}

function drivers({ generate, call, operations, width }: Recorder): void {
  for (const [m, n] of [
    [9, 4],
    [5, 4],
    [4, 9],
    [1, 1],
  ]) {
    const ldb = Math.max(m, n);
    const system = { m, n, nrhs: 2, a: generate(m, n), lda: m, b: generate(ldb, 2), ldb };
    for (const trans of operations) for (const base of ['gels', 'gelst', 'getsls']) call(base, { ...system, trans });
    const deficient = system.a.slice().fill(0, width * m * (Math.min(m, n) - 1));
    call('gels', { ...system, trans: 'N', a: deficient }, []);
    // The singular values fall by equal factors to a tenth, so 0.3 cuts between them.
    const graded = { ...system, a: generate(m, n, 10) };
    for (const rcond of [-1, 0, 0.3, 1, 2]) {
      for (const base of ['gelss', 'gelsd']) call(base, { ...graded, rcond }, ['b', 's', 'rank']);
      call('gelsy', { ...graded, jpvt: Array(n).fill(0), rcond }, ['a', 'b', 'jpvt', 'rank']);
    }
    call('gelsx', { ...graded, jpvt: Array.from({ length: n }, (_, j) => j % 2), rcond: 0.3 }, ['b', 'jpvt', 'rank']);
  }
  for (const [m, n, p] of [
    [6, 4, 2],
    [3, 5, 3],
    [4, 3, 0],
    [2, 3, 3],
  ]) {
    const [a, b] = [generate(m, n), generate(p, n)];
    const constrained = { m, n, p, a, lda: m, b, ldb: Math.max(1, p), c: generate(m, 1), d: generate(p, 1) };
    call('gglse', constrained, ['a', 'b', 'c', 'x']);
    const model = { n, m: p, p: m, a: generate(n, p), lda: n, b: generate(n, m), ldb: n, d: generate(n, 1) };
    call('ggglm', model, ['a', 'b', 'x', 'y']);
    for (const name of ['a', 'b'] as const) {
      call('gglse', { ...constrained, [name]: constrained[name].map(() => 0) }, []);
      call('ggglm', { ...model, [name]: model[name].map(() => 0) }, []);
    }
    call('ggqrf', model);
    call('ggrqf', constrained);
  }
}

function factorizations(recorder: Recorder): void {
  const { generate, call } = recorder;
  for (const [m, n] of [
    [7, 4],
    [4, 7],
  ]) {
    const matrix = { m, n, a: generate(m, n), lda: m };
    for (const base of ['geqrfp', 'geqr2p', 'geqlf', 'geql2', 'gelq2']) call(base, matrix);
  }
  const [tall, wide] = [
    { m: 11, n: 3, a: generate(11, 3), lda: 11 },
    { m: 3, n: 11, a: generate(3, 11), lda: 3 },
  ];
  const columns = call('geqrt', { ...tall, nb: 2, ldt: 2 });
  // The reference writes zeros under some triangles of T, of which the contract says nothing.
  call('gelqt', { ...wide, mb: 1, ldt: 1 });
  call('gelqt3', { ...wide, ldt: 3 }, ['a']);
  call('geqrt3', { ...tall, ldt: 3 });
  const skinny = call('latsqr', { ...tall, mb: 6, nb: 1, ldt: 1 });
  const flat = call('laswlq', { ...wide, mb: 1, nb: 6, ldt: 1 });
  for (const product of products(recorder, 11, 2)) {
    call('gemqrt', { ...product, k: 3, nb: 2, v: columns.a, ldv: 11, t: columns.t, ldt: 2 });
    call('gemlqt', { ...product, k: 3, mb: 2, v: generate(3, 11), ldv: 3, t: generate(2, 3), ldt: 2 });
    if (product.side === 'R') continue;
    call('lamtsqr', { ...product, k: 3, mb: 6, nb: 1, a: skinny.a, lda: 11, t: skinny.t, ldt: 1 });
    call('lamswlq', { ...product, k: 3, mb: 1, nb: 6, a: flat.a, lda: 3, t: flat.t, ldt: 1 });
  }
  const formed = { ...tall, mb: 6, nb: 1, a: skinny.a, t: skinny.t, ldt: 1 };
  call('orgtsqr_row', formed);
  call('orhr_col', { ...tall, nb: 3, a: call('orgtsqr', formed).a, ldt: 3 });
  call('getsqrhrt', { ...tall, mb1: 6, nb1: 2, nb2: 3, ldt: 3 });
}

function pentagons(recorder: Recorder): void {
  const { generate, call, width } = recorder;
  const stacked = { m: 5, n: 3, l: 2, a: generate(3, 3), lda: 3, b: generate(5, 3), ldb: 5 };
  const beside = { ...stacked, m: 3, n: 5, ldb: 3 };
  call('tpqrt', { ...stacked, nb: 1, ldt: 1 });
  call('tplqt', { ...beside, mb: 1, ldt: 1 });
  call('tpqrt2', { ...stacked, ldt: 3 }, ['a', 'b']);
  call('tplqt2', { ...beside, ldt: 3 }, ['a', 'b']);
  for (const { c, ldc, ...product } of products(recorder, 5, 2)) {
    const pair = {
      ...product,
      k: 3,
      l: 2,
      v: generate(5, 3),
      t: generate(3, 3),
      ldt: 3,
      a: generate(3, 2),
      lda: product.side === 'L' ? 3 : 2,
      b: c,
      ldb: ldc,
    };
    call('tpmqrt', { ...pair, nb: 2, ldv: 5 });
    // From the left, the reference reads the element above the trapezoid.
    call('tpmlqt', { ...pair, mb: 2, v: pair.v.slice().fill(0, 12 * width, 13 * width), ldv: 3 });
    for (const direct of 'FB')
      for (const storev of 'CR') call('tprfb', { ...pair, direct, storev, ldv: storev === 'C' ? 5 : 3, ldwork: 5 });
  }
}

function trapezoids(recorder: Recorder): void {
  const { generate, call, scalar } = recorder;
  const wide = { m: 3, n: 7, a: generate(3, 7), lda: 3 };
  const { a, tau } = call('tzrzf', wide);
  call('tzrqf', wide);
  call('latrz', { ...wide, l: 2 });
  const block = { direct: 'B', storev: 'R', k: 3, v: generate(3, 2), ldv: 3, ldt: 3 };
  const { t } = call('larzt', { ...block, n: 2, tau });
  for (const product of products(recorder, 7, 5)) {
    for (const base of ['ormrz', 'ormr3']) call(base, { ...product, k: 3, l: 4, a, lda: 3, tau });
    call('larzb', { ...product, ...block, l: 2, t, ldwork: 7 });
    const one = { ...product, v: generate(14, 1), incv: product.trans === 'N' ? 1 : -2, tau: scalar(0.75, 0.5) };
    call('larfx', one);
    call('larz', { ...one, l: 3 });
    call('latzm', { ...one, c1: generate(35, 1), c2: product.c });
  }
}

function scalars({ generate, call, scalar }: Recorder): void {
  for (const alpha of [scalar(2, 0), scalar(-2, 0), scalar(0.5, -1)]) {
    const parts = typeof alpha === 'number' ? [alpha] : Object.values(alpha as object);
    for (const x of [generate(3, 1), generate(3, 1).fill(0)]) call('larfgp', { n: 4, alpha: parts, x, incx: 1 });
    for (const job of [1, 2])
      call('laic1', { job, j: 3, x: generate(3, 1), sest: 0.75, w: generate(3, 1), gamma: alpha });
  }
}

function rectangles({ generate, call, operations, scalar, width }: Recorder): void {
  for (const n of [4, 5]) {
    for (const transr of operations) {
      for (const uplo of 'UL') {
        const full = generate(n, n);
        for (let i = 0; i < n; i++) full.set(width === 2 ? [2, 0] : [2], width * i * (n + 1));
        const shape = { transr, uplo, n, lda: n };
        const { arf } = call('trttf', { ...shape, a: full });
        const { ap } = call('trttp', { ...shape, a: full });
        for (const base of ['tfttr', 'tfttp']) call(base, { ...shape, arf });
        for (const base of ['tpttf', 'tpttr']) call(base, { ...shape, ap });
        const { a } = call('pftrf', { ...shape, a: arf });
        const system = { ...shape, a, b: generate(n, n), ldb: n };
        const [trans, diag] = [operations[n % 2], uplo === 'U' ? 'N' : 'U'];
        call('pftrs', { ...system, nrhs: 2 });
        call('pftri', system);
        call('tftri', { ...system, diag });
        call('tfsm', { ...system, side: transr === 'N' ? 'L' : 'R', trans, diag, m: n, alpha: scalar(0.5, 1) });
        call(width === 2 ? 'hfrk' : 'sfrk', { ...shape, trans, k: 2, alpha: 0.5, a: full, beta: -2, c: arf });
        for (const norm of 'M1F') call(width === 2 ? 'lanhf' : 'lansf', { ...shape, norm, a: arf });
      }
    }
  }
}

export function record(precision: Precision): object[] {
  const { prefix } = precision;
  const isComplex = prefix === 'c' || prefix === 'z';
  const source = matrixSource(precision, SEED, 'uniform');
  const calls: RecordedCall[] = [];
  const recorder: Recorder = {
    generate: (m, n, condition = 2) => source(m, n, { structure: 'dense', spectrum: 'geometric', condition, norm: 1 }),
    call(base, inputs, compare) {
      calls.push(recordCall(prefix + (isComplex ? base.replace(/^or/, 'un') : base), inputs, { compare }));
      return calls.at(-1)!.outputs;
    },
    operations: ['N', isComplex ? 'C' : 'T'],
    scalar: (re, im) => (isComplex ? { re, im } : re),
    width: isComplex ? 2 : 1,
  };
  for (const group of [drivers, factorizations, pentagons, trapezoids, scalars, rectangles]) group(recorder);
  return calls;
}

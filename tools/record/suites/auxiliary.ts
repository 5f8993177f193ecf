/** Norms, rotations and the other small auxiliaries. */
import { type CallOptions, type RecordedCall, type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

interface Recorder {
  complex: boolean;
  single: boolean;
  /** One call of a routine, by its name without the letter of the precision. */
  call(base: string, inputs: Record<string, Value>, options?: CallOptions): RecordedCall;
  /** So many random elements. */
  draw(length: number): Reals;
  reals(...values: number[]): Reals;
}

function norms({ complex, call, draw, reals }: Recorder): RecordedCall[] {
  const [n, a] = [4, draw(25)];
  const full = { n, a, lda: 5 };
  const band = { n, k: 2, ab: a, ldab: 4 };
  const storages = { y: full, p: { n, ap: a }, b: band };
  return [...'M1IF'].flatMap((norm) => [
    call('langb', { norm, n, kl: 1, ku: 2, ab: a, ldab: 5 }),
    call('lanhs', { norm, ...full }),
    call('langt', { norm, n, dl: a, d: a.slice(8), du: a.slice(16) }),
    call(complex ? 'lanht' : 'lanst', { norm, n, d: reals(1, -0.5, 0.25, 0), e: a }),
    ...[...'UL'].flatMap((uplo) => [
      ...Object.entries(storages).map(([kind, storage]) => call(`lans${kind}`, { norm, uplo, ...storage })),
      ...Object.entries(complex ? storages : {}).map(([kind, storage]) =>
        call(`lanh${kind === 'y' ? 'e' : kind}`, { norm, uplo, ...storage }),
      ),
      ...[...'NU'].flatMap((diag) => [
        ...[2, 5].map((m) => call('lantr', { norm, uplo, diag, m, ...full })),
        call('lantp', { norm, uplo, diag, ...storages.p }),
        call('lantb', { norm, uplo, diag, ...band }),
      ]),
    ]),
  ]);
}

/** Every step of one estimate, in which each product is some new vector. */
function estimate({ complex, call, draw, reals }: Recorder): RecordedCall[] {
  const n = 5;
  const calls = [];
  let state: Record<string, Value> = { v: draw(n), est: reals(0), kase: [0], isave: [0, 0, 0] };
  if (!complex) state.isgn = Array<number>(n).fill(1);
  do {
    const x = draw(n).map((value) => value * (1 + calls.length));
    const { outputs } = call('lacn2', { ...state, n, x });
    calls.push(call('lacn2', { ...state, n, x }, { compare: ['v', 'x', 'est', 'kase'] }));
    state = outputs;
  } while ((state.kase as number[])[0] !== 0);
  return calls;
}

function rotations({ complex, call, draw, reals }: Recorder): RecordedCall[] {
  const n = 6;
  const pairs = { n, x: draw(2 * n), incx: 2, y: draw(n), incy: 1 };
  const turns = { c: reals(0.6, -0.8, 1, 0, 0.28, 0.1), s: draw(n), incc: 1 };
  const points = [0, 3, -4].flatMap((f) => [0, 4, -3].map((g) => [f, g]));
  const column = (k: number): Reals => reals(...points.flatMap((point) => (complex ? [point[k], 0] : [point[k]])));
  return [
    call('lartv', { ...pairs, ...turns }),
    call('lar2v', { n, x: draw(2 * n), y: draw(2 * n), z: draw(2 * n), incx: 2, ...turns }),
    call('largv', { ...pairs, incc: 3 }),
    call('largv', { n: points.length, x: column(0), incx: 1, y: column(1), incy: 1, incc: 1 }),
    ...(complex ? [] : points).flatMap(([f, g]) => [
      call('lartgp', { f, g }),
      ...[0, 0.375, 0.75].map((sigma) => call('lartgs', { x: f / 8, y: g / 8, sigma })),
    ]),
  ];
}

function complexOnly({ single, call, draw }: Recorder): RecordedCall[] {
  const number = (): Value => (([re, im]) => ({ re, im }))(draw(2));
  const [m, n, a] = [3, 4, draw(20)];
  const vectors = { n, alpha: number(), x: draw(8), incx: -2 };
  const product = { ...vectors, beta: number(), y: draw(n), incy: 1 };
  return [
    ...[1, 2, 3, 4].map(() => call('laesy', { a: number(), b: number(), c: number() })),
    call('lacrt', { n, cx: draw(8), incx: -2, cy: draw(n), incy: 1, c: number(), s: number() }),
    call('ladiv', { x: number(), y: number() }),
    ...['lacrm', 'larcm'].map((base) => call(base, { m, n, a, lda: 4, b: draw(20), ldb: 5, ldc: 4 })),
    ...[...'ULA'].map((uplo) => call('lacp2', { uplo, m, n, a, lda: 4, ldb: 5 })),
    ...[...'UL'].flatMap((uplo) => [
      call('symv', { uplo, a, lda: 5, ...product }),
      call('spmv', { uplo, ap: a, ...product }),
      call('syr', { uplo, a, lda: 5, ...vectors }),
      call('spr', { uplo, ap: a, ...vectors }),
    ]),
    call(single ? 'srscl' : 'drscl', { n, sa: 3, sx: a, incx: 2 }),
    recordCall(single ? 'icmax1' : 'izmax1', { n: 10, [single ? 'cx' : 'zx']: a, incx: 2 }),
    recordCall(single ? 'scsum1' : 'dzsum1', { n: 10, cx: a, incx: 2 }),
  ];
}

function realOnly({ single, call, draw, reals }: Recorder): RecordedCall[] {
  const step = single ? 'strd' : 'dtrd';
  const z = reals(0.5, -0.5, 0.1, 0.7);
  return [
    call('ladiv', { a: 1, b: 2, c: -3, d: 5 }),
    call('rscl', { n: 3, sa: 3, sx: draw(6), incx: 2 }),
    call('lamrg', { n1: 3, n2: 2, a: reals(1, 2, 5, 4, 2), [`${step}1`]: 1, [`${step}2`]: -1 }),
    call('lamrg', { n1: 2, n2: 3, a: reals(7, 0, 1, 2, 3), [`${step}1`]: -1, [`${step}2`]: 1 }),
    call('lasq1', { n: 6, d: draw(6), e: draw(6) }, { compare: ['d'] }),
    ...[1, 2, 3, 4].map((i) =>
      call('lasd4', { n: 4, i, d: reals(0.125, 1, 1.001, 3), z, rho: 2 }, { compare: ['delta', 'sigma', 'work'] }),
    ),
    call('lasd4', { n: 1, i: 1, d: reals(3), z: reals(1), rho: 16 }, { compare: ['delta', 'sigma', 'work'] }),
  ];
}

function bidiagonal({ call, draw }: Recorder): RecordedCall[] {
  return [
    [7, 5],
    [5, 7],
  ].flatMap(([m, n]) => [
    call('gebd2', { m, n, a: draw(m * n), lda: m }, { tolerance: 1000 }),
    call(
      'labrd',
      { m, n, nb: 3, a: draw(m * n), lda: m, ldx: m, ldy: n },
      { compare: ['a', 'd', 'e', 'tauq', 'taup'], tolerance: 1000 },
    ),
  ]);
}

function twoStageAdvice(): RecordedCall[] {
  const names = ['DSYTRD_2STAGE', 'ZHETRD_HE2HB', 'ssytrd_sb2st', 'CGEBRD_2STAGE', 'DGEBRD_GB2BD', 'XERBLA'];
  return names.flatMap((name) =>
    [0, 1, 2, 3, 4, 5].map((ispec) =>
      recordCall('ilaenv2stage', { ispec, name, opts: name[0] === 'D' ? 'N' : 'V', n1: 100, n2: 20, n3: 16, n4: 7 }),
    ),
  );
}

export function record(precision: Precision): object[] {
  const { prefix, complex } = precision;
  const source = matrixSource(precision, SEED, 'symmetric');
  const recorder: Recorder = {
    complex,
    single: 'sc'.includes(prefix),
    call: (base, inputs, options) => recordCall(prefix + base, inputs, options),
    draw: (length) => source(length, 1, { structure: 'dense', spectrum: 'geometric', condition: 1, norm: 2 }),
    reals: (...values) => precision.reals(values.length).map((_, i) => values[i]),
  };
  const { call, draw, reals } = recorder;
  const bordered = precision.elements(20).map((_, i) => (i === (complex ? 13 : 6) ? 1 : 0));
  return [
    ...[norms, estimate, rotations, complex ? complexOnly : realOnly, bidiagonal].flatMap((part) => part(recorder)),
    ...[true, false].map((forwrd) => call('lapmr', { forwrd, m: 4, n: 2, x: draw(10), ldx: 5, k: [2, 4, 3, 1] })),
    ...['lr', 'lc'].flatMap((end) =>
      [2, 4].map((m) => recordCall(`ila${prefix}${end}`, { m, n: 5, a: bordered, lda: 4 })),
    ),
    ...(complex ? [] : [call('labad', { small: reals(1e-30), large: reals(1e30) })]),
    ...(prefix === 'd' ? twoStageAdvice() : []),
  ];
}

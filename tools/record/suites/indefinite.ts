/** Symmetric indefinite, tridiagonal and semidefinite factorizations, whose pivots and factors are the reference's. */
import { type CallOptions, type RecordedCall, type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

type Inputs = Record<string, Value>;
type Generate = (rows: number, cols: number) => Reals;

const [n, nrhs] = [6, 2];
/** What refinement gives beyond the rounding errors of a residual. */
const REFINED = { compare: ['x'] };

class Recorder {
  readonly calls: RecordedCall[] = [];

  constructor(readonly precision: Precision) {}

  /** Returns the outputs. */
  call(base: string, inputs: Inputs, options?: CallOptions): Inputs {
    this.calls.push(recordCall(this.precision.prefix + base, inputs, options));
    return this.calls.at(-1)!.outputs;
  }

  get width(): number {
    return this.precision.complex ? 2 : 1;
  }

  withDiagonal(a: Reals, order: number, entry: (k: number) => number): Reals {
    const step = this.width * (order + 1);
    return a.map((x, i) => (i % step === 0 ? entry(i / step) : i % step < this.width ? 0 : x));
  }

  pack(uplo: string, a: Reals): Reals {
    const isStored = (k: number): boolean => (uplo === 'U' ? k % n <= k / n : k % n >= Math.floor(k / n));
    return a.filter((_, i) => isStored(Math.floor(i / this.width)));
  }
}

function recordDiagonalPivoting(r: Recorder, kind: string, uplo: string, a: Reals, b: Reals): void {
  const [matrix, sides] = [
    { uplo, n, lda: n },
    { nrhs, b, ldb: n, ldx: n },
  ];
  // In a complex symmetric estimate the reference applies the inverse where its adjoint is due.
  const estimates = kind === 'he' || !r.precision.complex;
  for (const [trf, rest] of [
    ['', ''],
    ['_rook', '_rook'],
    ['_rk', '_3'],
  ]) {
    const factors = { ...matrix, ...r.call(`${kind}trf${trf}`, { ...matrix, a }) };
    r.call(`${kind}trs${rest}`, { ...factors, ...sides });
    r.call(`${kind}tri${rest}`, factors);
    if (estimates) r.call(`${kind}con${rest}`, { ...factors, anorm: 2 });
    if (kind === 'sy' && trf !== '_rk') {
      const convert = trf ? 'syconvf_rook' : 'syconv';
      r.call(convert, { ...factors, ...r.call(convert, { ...factors, way: 'C' }), way: 'R' }, { compare: ['a'] });
    }
  }
  const compare = ['af', 'afp', 'ipiv', 'x', estimates ? 'rcond' : ''];
  r.call(`${kind}svx`, { fact: 'N', ...matrix, a, ldaf: n, ...sides }, { compare });
  r.call(`${kind[0]}psvx`, { fact: 'N', uplo, n, ap: r.pack(uplo, a), ...sides }, { compare });
  r.call(`${kind}sv_aa`, { ...matrix, a, ...sides });
  r.call(`${kind}swapr`, { ...matrix, a, i1: 2, i2: 5 });
  const graded = a.map((x, i) => x * 5 ** (Math.floor(i / r.width) % n) * 5 ** Math.floor(i / r.width / n));
  r.call(`${kind}equb`, { ...matrix, a: graded });
}

function recordTwoStage(r: Recorder, kind: string, uplo: string, a: Reals, b: Reals): void {
  const system = { uplo, n, nrhs, a, lda: n, ltb: 7 * n, b, ldb: n };
  r.call(`${kind}sv_aa_2stage`, system, { compare: ['ipiv', 'ipiv2', 'b'] });
  const { outputs } = recordCall(`${r.precision.prefix}${kind}trf_aa_2stage`, system);
  r.call(`${kind}trs_aa_2stage`, { ...system, ...outputs });
}

/** The first steps of each search meet equal elements, whatever the rounding of the later ones. */
function recordTies(r: Recorder, kind: string, uplo: string): void {
  const order = 4;
  for (const rows of ['0111 1022 1202 1220', '0221 2021 2201 1110', '0110 1001 1001 0110']) {
    const a = r.precision.elements(order * order);
    [...rows.replaceAll(' ', '')].forEach((digit, i) => (a[r.width * i] = Number(digit)));
    for (const variant of ['', '_rook', '_aa']) r.call(`${kind}trf${variant}`, { uplo, n: order, a, lda: order });
  }
}

function recordTridiagonal(r: Recorder, generate: Generate): void {
  const [dl, d, du, b] = [generate(n - 1, 1), generate(n, 1), generate(n - 1, 1), generate(n, nrhs)];
  const sides = { n, nrhs, b, ldb: n, ldx: n };
  const factors = r.call('gttrf', { n, dl, d, du });
  const apart = { dl, d, du, dlf: factors.dl, df: factors.d, duf: factors.du };
  r.call('gtsv', { ...sides, dl, d, du });
  for (const norm of '1I') r.call('gtcon', { norm, n, ...factors, anorm: 2 });
  for (const trans of 'NTC') {
    const { b: x } = r.call('gttrs', { trans, ...sides, ...factors });
    r.call('gtrfs', { trans, ...sides, ...factors, ...apart, x }, REFINED);
    r.call(
      'gtsvx',
      { fact: 'N', trans, ...sides, dl, d, du },
      { compare: ['dlf', 'df', 'duf', 'du2', 'ipiv', 'x', 'rcond'] },
    );
    r.call('lagtm', { trans, ...sides, alpha: -1, dl, d, du, x, beta: trans === 'N' ? 0 : -1 });
  }

  const definite = { d: r.precision.reals(n).fill(1.5), e: dl };
  const ldl = r.call('pttrf', { n, ...definite });
  r.call('ptcon', { n, ...ldl, anorm: 2 });
  r.call('ptsvx', { fact: 'N', ...sides, ...definite }, { compare: ['df', 'ef', 'x', 'rcond'] });
  for (const uplo of r.precision.complex ? 'UL' : 'L') r.call('pttrs', { uplo, ...sides, ...ldl });
}

export function record(precision: Precision): object[] {
  const r = new Recorder(precision);
  const source = matrixSource(precision, SEED, 'symmetric');
  const generate: Generate = (rows, cols) =>
    source(rows, cols, { structure: 'dense', spectrum: 'geometric', condition: 2, norm: 1 });
  // A small diagonal calls for interchanges and 2 x 2 pivots.
  const indefinite = (order: number): Reals => r.withDiagonal(generate(order, order), order, (k) => (k % 3) / 8 - 0.1);
  const [a, b, long] = [indefinite(n), generate(n, nrhs), indefinite(36)];
  for (const uplo of 'UL') {
    for (const kind of precision.complex ? ['sy', 'he'] : ['sy']) {
      recordDiagonalPivoting(r, kind, uplo, a, b);
      recordTwoStage(r, kind, uplo, a, b);
      recordTies(r, kind, uplo);
      for (const variant of ['', '_rook', '_aa'])
        r.call(`${kind}trf${variant}`, { uplo, n: 36, a: long, lda: 36 }, { compare: ['ipiv'] });
    }
    r.call('pstrf', { uplo, n, a: r.withDiagonal(a, n, (k) => 2 + ((5 * k) % 7) / 4), lda: n, tol: -1 });
  }
  recordTridiagonal(r, generate);
  return r.calls;
}

/** Balancing, the Hessenberg reduction, and what is unique about a Schur form: vectors, condition numbers, solutions. */
import { type RecordedCall, type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

type Call = (name: string, inputs: Record<string, Value>, compare?: string[]) => RecordedCall;
type Source = (rows: number, cols?: number) => Reals;

const N = 6;

/** Badly scaled, and so sparse that some eigenvalues are isolated. */
function balancing(call: Call, source: Source, width: number): RecordedCall[] {
  return [...'BBBBSP'].flatMap((job, trial) => {
    const a = source(N).map((x, at, all) => {
      const element = Math.floor(at / width);
      const [i, j] = [element % N, Math.floor(element / N)];
      const isKept = trial === 0 || Math.abs(all[element * width]) > 0.25;
      return isKept ? x * 10 ** (((i * i) % 5) - ((j * j) % 5) + ((i + trial * j) % 3)) : 0;
    });
    const balanced = call('gebal', { job, n: N, a, lda: N });
    const { ilo, ihi, scale } = balanced.outputs;
    const back = { job, side: 'LR'[trial % 2], n: N, ilo: ilo[0], ihi: ihi[0], scale, m: 2, v: source(N, 2), ldv: N };
    return [{ ...balanced, tolerance: 0 }, call('gebak', back)];
  });
}

function reduction(call: Call, source: Source, complex: boolean): RecordedCall[] {
  const range = { n: N, ilo: 2, ihi: N - 1, lda: N };
  const a = source(N);
  const reduced = call('gehrd', { ...range, a });
  const factors = { ...range, ...reduced.outputs };
  const [or, adjoint] = complex ? ['un', 'C'] : ['or', 'T'];
  const panel = { n: N + 1, k: 2, nb: 3, a: source(N + 1, N), lda: N + 1, ldt: 3, ldy: N + 1 };
  return [
    reduced,
    call('gehd2', { ...range, a }),
    call(`${or}ghr`, factors),
    call(`${or}mhr`, { ...factors, side: 'L', trans: adjoint, m: N, n: 2, c: source(N, 2), ldc: N }),
    call(`${or}mhr`, { ...factors, side: 'R', trans: 'N', m: 2, c: source(2, N), ldc: 2 }),
    call('lahr2', panel),
    call('lahrd', panel),
  ];
}

function onSchurForm(call: Call, source: Source, complex: boolean): RecordedCall[] {
  const schur = (n: number): Reals =>
    call('gees', { jobvs: 'N', sort: 'N', select: null, n, a: source(n), lda: n, ldvs: 1 }).outputs.a as Reals;
  const form = { n: N, t: schur(N), ldt: N, ldvl: N, ldvr: N, mm: N };
  const select = [0, 1, 0, 0, 1, 0];
  const all = call('trevc', { ...form, side: 'B', howmny: 'A' });
  const equation = { m: N, n: 4, a: form.t, lda: N, b: schur(4), ldb: 4, c: source(N, 4), ldc: N };
  return [
    all,
    call('trevc3', { ...form, side: 'B', howmny: 'S', select, vl: source(N), vr: source(N) }),
    call('trevc3', { ...form, side: 'B', howmny: 'B', vl: source(N), vr: source(N) }),
    // In real arithmetic the estimate of sep depends on signs that rounding decides.
    call('trsna', { ...form, ...all.outputs, job: complex ? 'B' : 'E', howmny: 'A', ldwork: N }),
    call('trsen', { ...form, job: 'E', compq: 'N', select, ldq: 1 }, ['w', 'wr', 'wi', 'm', 's']),
    call('trsyl', { ...equation, trana: 'N', tranb: 'C', isgn: 1 }),
    call('trsyl', { ...equation, trana: 'C', tranb: 'N', isgn: -1 }),
    ...(complex ? [] : realKernels(call, source, form.t)),
  ];
}

function realKernels(call: Call, source: Source, t: Reals): RecordedCall[] {
  const bordered = t.map((x, at) => (at === 1 ? 0 : x));
  return [false, true].flatMap((flag) => {
    const [a, b, c, d] = source(2);
    const small = { b: source(2), ldb: 2, ldx: 2 };
    const shift = { smin: 1e-6, ca: 2, d1: 0.5, d2: -1, wr: 0.25, wi: 0.75 };
    return [
      call('lanv2', { a: [a], b: [b], c: [flag ? c : -c], d: [d] }),
      call('laln2', { ...small, ...shift, ltrans: flag, na: 2, nw: flag ? 2 : 1, a: source(2), lda: 2 }),
      call('lasy2', {
        ...small,
        ltranl: flag,
        ltranr: !flag,
        isgn: -1,
        n1: 2,
        n2: 2,
        tl: source(2),
        ldtl: 2,
        tr: source(2),
        ldtr: 2,
      }),
      call('laqtr', { ltran: flag, lreal: false, n: N, t: bordered, ldt: N, b: source(N, 1), w: 0.5, x: source(N, 2) }),
      call('laexc', {
        wantq: false,
        n: 4,
        t: [1, -2, 0, 0, 3, 1, 0, 0, a, b, 4, 1, c, d, -5, 4],
        ldt: 4,
        ldq: 1,
        j1: 1,
        n1: 2,
        n2: 2,
      }),
    ];
  });
}

/** Small problems take the reference's steps, and so have its order. The signs of real vectors are left to rounding. */
function drivers(call: Call, source: Source, complex: boolean): RecordedCall[] {
  const problem = { jobvl: 'V', jobvr: 'V', n: N, lda: N, ldvl: N, ldvr: N };
  const vectors = complex ? ['w', 'vl', 'vr'] : ['wr', 'wi'];
  return [
    call('geev', { ...problem, a: source(N) }, vectors),
    call('geevx', { ...problem, balanc: 'B', sense: 'E', a: source(N) }, [
      ...vectors,
      'ilo',
      'ihi',
      'scale',
      'abnrm',
      'rconde',
    ]),
  ];
}

export function record(precision: Precision): object[] {
  const complex = 'cz'.includes(precision.prefix);
  const generate = matrixSource(precision, SEED, 'symmetric');
  const source: Source = (rows, cols = rows) =>
    generate(rows, cols, { structure: 'dense', spectrum: 'arithmetic', condition: 4, norm: 1 });
  const call: Call = (name, inputs, compare) =>
    recordCall(precision.prefix + name, inputs, { compare, tolerance: 300 });
  return [
    ...balancing(call, source, complex ? 2 : 1),
    ...reduction(call, source, complex),
    ...onSchurForm(call, source, complex),
    ...drivers(call, source, complex),
  ];
}

/** Hermitian eigenproblems and their reductions, whose reflectors and, up to order 25, signs are the reference's. */
import { type CallOptions, type RecordedCall, type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

type Inputs = Record<string, Value>;

const COMPLEX_NAMES: Record<string, string> = { sy: 'he', sp: 'hp', or: 'un', op: 'up' };
/** An eigenvector moves by the rounding errors over its gap. */
const VECTORS = { tolerance: 3000 };

export function record(precision: Precision): object[] {
  const { prefix, complex } = precision;
  const width = complex ? 2 : 1;
  const source = matrixSource(precision, SEED, 'symmetric');
  const calls: RecordedCall[] = [];

  function call(base: string, inputs: Inputs, options?: CallOptions): RecordedCall['outputs'] {
    const name = complex ? base.replace(/^../, (start) => COMPLEX_NAMES[start] ?? start) : base;
    calls.push(recordCall(prefix + name, inputs, options));
    return calls[calls.length - 1].outputs;
  }

  const generate = (m: number, n: number): Reals =>
    source(m, n, { structure: 'dense', spectrum: 'arithmetic', condition: 10, norm: 1 });

  /** Either triangle is that of a Hermitian matrix, to whose diagonal `lift` is added. */
  function triangles(n: number, lift = 0): Reals {
    const a = generate(n, n);
    for (let at = 0; at < a.length; at += width * (n + 1)) a.set([a[at] + lift, 0].slice(0, width), at);
    return a;
  }

  function pack(uplo: string, n: number, a: Reals): Reals {
    const row = (at: number): number => Math.floor(at / width) % n;
    const column = (at: number): number => Math.floor(at / width / n);
    return a.filter((_, at) => (uplo === 'U' ? row(at) <= column(at) : row(at) >= column(at)));
  }

  for (const uplo of 'UL') {
    for (const n of [2, 3, 7, 12])
      call(n % 2 ? 'syevd' : 'syev', { jobz: 'V', uplo, n, a: triangles(n), lda: n }, VECTORS);

    const n = 5;
    const square = { uplo, n, a: triangles(n), lda: n };
    const packed = { uplo, n, ap: pack(uplo, n, square.a) };
    const product = { m: n, c: generate(n, n), ldc: n };
    const { a, tau } = call('sytrd', square);
    const { ap } = call('sptrd', packed);
    call('sytd2', square);
    call('latrd', { ...square, nb: 1, ldw: n }, { compare: ['a', 'e', 'tau'] });
    call('orgtr', { ...square, a, tau });
    call('opgtr', { ...packed, ap, tau, ldq: n });
    call('ormtr', { ...square, ...product, side: 'L', trans: complex ? 'C' : 'T', a, tau });
    call('opmtr', { ...packed, ...product, side: 'R', trans: 'N', ap, tau });
    call('larfy', {
      uplo,
      n,
      v: generate(n, 2),
      incv: -2,
      tau: complex ? { re: 1.5, im: 0.25 } : 1.5,
      c: square.a,
      ldc: n,
    });

    const b = triangles(n, 2);
    call('sygst', { ...square, itype: 1, b, ldb: n });
    call('sygs2', { ...square, itype: 2, b, ldb: n });
    call('spgst', { ...packed, itype: 3, bp: pack(uplo, n, b) });
    call('sygv', { ...square, itype: 1, jobz: 'V', b, ldb: n }, VECTORS);

    const ab = generate(3, n);
    for (let j = 0; j < n; j++) ab.set([3 + j, 0].slice(0, width), width * (3 * j + (uplo === 'U' ? 2 : 0)));
    call('pbstf', { uplo, n, kd: 2, ab, ldab: 3 });
  }

  for (const [a, b, c] of [
    [1, 2, 3],
    [3, -2, 1],
    [-4, 1, 1],
    [1, 0, -4],
    [2, 1, 2],
    [1, -3, -1],
    [0, 0, 0],
  ]) {
    const scalar = (re: number, im = 0): Value => (complex ? { re, im } : re);
    call('laev2', { a: scalar(a), b: scalar(b, b / 2), c: scalar(c) });
    if (!complex) call('lae2', { a, b, c });
  }
  if (complex) return calls;

  const n = 6;
  const [d, e, f] = [0, 1, 1].map((fewer) => generate(n - fewer, 1));
  call('sterf', { n, d, e }, { compare: ['d'] });
  for (const job of 'ELR')
    call('disna', { job, m: 4, n: 3, d: [9, 5, 4.5, 0.25].map((x) => x - 4.25 * Number(job !== 'E')) });
  const factors = call('lagtf', { n, a: d, lambda: 0.125, b: e, c: f, tol: 0.4 });
  for (const job of [1, -1, 2, -2]) call('lagts', { ...factors, job, n, y: d, tol: [0] });

  const counted = {
    nitmax: 4,
    n,
    mmax: n,
    minp: 1,
    nbmin: 0,
    abstol: 0,
    reltol: 1e-3,
    pivmin: 1e-30,
    d,
    e,
    e2: e.map((x) => x * x),
  };
  const ab = [-2, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0];
  const compare = ['ab', 'nab', 'mout'];
  const { nab } = call('laebz', { ...counted, ijob: 1, ab, nab: ab.map(() => 0) }, { compare });
  call('laebz', { ...counted, ijob: 2, ab, nab }, { compare });
  call('laebz', { ...counted, ijob: 3, ab, nab, nval: [2], c: [0.5] }, { compare });
  return calls;
}

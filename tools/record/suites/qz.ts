/** Matrix pencils: balancing, the reduction, the order and the vectors of small problems, and condition estimates. */
import { type RecordedCall, type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

export function record(precision: Precision): object[] {
  const { prefix } = precision;
  const width = precision.elements(1).length;
  const source = matrixSource(precision, SEED, 'symmetric');
  const generate = (m: number, n = m, structure: 'dense' | 'upper' = 'dense'): Reals =>
    source(m, n, { structure, spectrum: 'arithmetic', condition: 4, norm: 1 });
  const pair = (n: number): { n: number; a: Reals; lda: number; b: Reals; ldb: number } => ({
    n,
    a: generate(n),
    lda: n,
    b: generate(n),
    ldb: n,
  });
  const call = (name: string, inputs: Record<string, Value>, compare?: string[]): RecordedCall =>
    recordCall(prefix + name, inputs, { compare, tolerance: 2000 });
  const values = width === 2 ? ['alpha', 'beta'] : ['alphar', 'alphai', 'beta'];
  const schurForm = (n: number): Record<string, Value> =>
    call('gegs', { jobvsl: 'N', jobvsr: 'N', ...pair(n), ldvsl: 1, ldvsr: 1 }).outputs;

  const n = 7;
  /** Graded, with a row and a column that can be isolated, and some other zeros. */
  const graded = (matrix: Reals, gap: number): Reals =>
    matrix.map((x, at) => {
      const [i, j] = [Math.floor(at / width) % n, Math.floor(at / width / n)];
      const isZero = (i === 2 && j !== 4) || (j === 1 && i !== 5) || (i + 2 * j) % gap === 0;
      return isZero ? 0 : x * 10 ** (((i * i) % 5) - ((3 * j) % 7));
    });
  const unbalanced = { ...pair(n), a: graded(generate(n), 5), b: graded(generate(n), 4) };
  const balanced = [...'PSB'].map((job) => recordCall(`${prefix}ggbal`, { job, ...unbalanced }));
  const { ilo, ihi, lscale, rscale } = balanced[2].outputs;
  const balancing = { job: 'B', n, ilo: ilo[0], ihi: ihi[0], lscale, rscale, m: 2, v: generate(n, 2), ldv: n };

  const [left, right] = [schurForm(5), schurForm(4)];
  const sylvester = { m: 5, n: 4, a: left.a, lda: 5, b: right.a, ldb: 4, c: generate(5, 4), ldc: 5 };
  const secondEquation = { d: left.b, ldd: 5, e: right.b, lde: 4, f: generate(5, 4), ldf: 5 };
  const form = { n: 5, a: left.a, lda: 5, b: left.b, ldb: 5 };
  const vectors = call('tgevc', {
    side: 'B',
    howmny: 'A',
    n: 5,
    s: left.a,
    lds: 5,
    p: left.b,
    ldp: 5,
    ldvl: 5,
    ldvr: 5,
    mm: 5,
  });
  const { vl, vr } = vectors.outputs;
  const factored = call('getc2', { n: 6, a: generate(6), lda: 6 });
  const ones = precision.elements(9).map((_, at) => Number(at % width === 0));

  return [
    ...balanced,
    ...[...'LR'].map((side) => call('ggbak', { side, ...balancing })),
    call('gghrd', { compq: 'I', compz: 'I', ...pair(n), ilo: 1, ihi: n, b: generate(n, n, 'upper'), ldq: n, ldz: n }),
    ...[2, 3, 5, 8].map((order) =>
      call('ggev', { jobvl: 'V', jobvr: 'V', ...pair(order), ldvl: order, ldvr: order }, values),
    ),
    call('gegv', { jobvl: 'N', jobvr: 'N', ...pair(4), ldvl: 1, ldvr: 1 }, values),
    call('gegs', { jobvsl: 'N', jobvsr: 'N', ...pair(4), ldvsl: 1, ldvsr: 1 }, values),
    vectors,
    call('tgsna', { job: 'E', howmny: 'A', ...form, vl, ldvl: 5, vr, ldvr: 5, mm: 5 }),
    ...[0, 1, 3].map((ijob) => call('tgsyl', { trans: 'N', ijob, ...sylvester, ...secondEquation })),
    call('tgsen', { ijob: 1, wantq: false, wantz: false, select: [0, 0, 0, 0, 1], ...form, ldq: 1, ldz: 1 }, [
      'm',
      'pl',
      'pr',
    ]),
    factored,
    call('getc2', { n: 3, a: ones, lda: 3 }),
    call('gesc2', { n: 6, lda: 6, ...factored.outputs, rhs: generate(6, 1) }),
  ];
}

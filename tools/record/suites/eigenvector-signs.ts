/** The first rows of the eigenvectors of small random Hermitian matrices, which tell their signs. `larnv` draws the matrices. */
import { recordCall } from '../call';
import type { Precision, Reals } from '../reference';

const LARGEST_ORDER = 25;
const TRIALS = 4;
const SYMMETRIC_UNIFORM = 2;

export function record(precision: Precision): object[] {
  const larnv = precision.routine('larnv', 'i* i*');
  const width = precision.complex ? 2 : 1;
  const state = Int32Array.of(1, 2, 3, 5);
  const cases = [];
  for (const driver of ['ev', 'evd']) {
    const name = `${precision.prefix}${precision.complex ? 'he' : 'sy'}${driver}`;
    for (let n = 2; n <= LARGEST_ORDER; n++) {
      for (const uplo of 'UL'.repeat(TRIALS)) {
        const seed = [...state];
        const a = precision.elements(n * n);
        larnv(SYMMETRIC_UNIFORM, state, n * n, a);
        const vectors = recordCall(name, { jobz: 'V', uplo, n, a, lda: n }, { compare: ['a'] }).outputs.a as Reals;
        cases.push({ name, uplo, n, seed, firstRow: vectors.filter((_, at) => at % (width * n) < width) });
      }
    }
  }
  return cases;
}

import { random } from '../data';
import { load } from '../library';
import { OURS, type Case, type Suite } from '../suite';

const [m, n] = [16, 8];

function covariance(isComplex: boolean, wordLength: number, target?: Case['target']): Case {
  const { fi, jacobiSvd, svdType } = load('lapack-ts/fixed');
  const parts = random('z', m * n, 1);
  const element = (at: number): unknown => (isComplex ? { re: parts[2 * at], im: parts[2 * at + 1] } : parts[2 * at]);
  const rows = Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => element(i * n + j)));
  let values: number[][];

  function run(): number {
    const start = performance.now();
    values = jacobiSvd(fi(rows, svdType(m, n, 3, wordLength)), { preprocess: 'covariance' }).S.toArray();
    return (performance.now() - start) / 1000;
  }

  return {
    name: `jacobiSvd ${m} x ${n}, ${isComplex ? 'complex' : 'real'}, word ${wordLength}, by covariance`,
    contenders: () => [{ column: OURS, run, answer: () => [values.reduce((sum, [value]) => sum + value, 0)] }],
    // The trace of A^H A.
    expected: [[...parts].reduce((sum, x, i) => (isComplex || i % 2 === 0 ? sum + x * x : sum), 0)],
    tolerance: 1e-6,
    target,
  };
}

export default {
  title: 'Fixed-point SVD, 10 sweeps',
  statistic: 'best',
  cases: [covariance(false, 32, { under: 0.1 }), covariance(true, 32, { under: 0.1 }), covariance(false, 128)],
} satisfies Suite;

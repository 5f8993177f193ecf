/** What `svd` of lapack-ts/ndarray adds to the driver that it calls. */
import { random, zeros } from '../data';
import { load } from '../library';
import { routineCase } from '../routine-case';
import { type Case, type Contender, OURS, type Suite } from '../suite';

const N = 500;

function driver(a: Float32Array | Float64Array): Contender {
  const sizes = { m: N, n: N, lda: N, ldu: N, ldvt: N };
  const outputs = { s: zeros('d', N), u: zeros('d', N * N), vt: zeros('d', N * N), iwork: new Int32Array(8 * N) };
  const [contender] = routineCase({
    routine: 'dgesdd',
    size: `${N} x ${N}`,
    columns: [OURS],
    args: () => ({ jobz: 'S', a, ...sizes, ...outputs }),
    answer: ({ s }) => Array.from(s),
  }).contenders();
  return { ...contender, column: 'dgesdd' };
}

function svdCase(order: 'column-major' | 'row-major'): Case {
  return {
    name: `svd ${N} x ${N}, ${order}`,
    tolerance: 1e-9,
    target: { within: 1.1, peer: 'dgesdd', plus: 0 },
    contenders() {
      const { svd } = load('lapack-ts/ndarray');
      const NDArray = load('@stdlib/ndarray/ctor');
      // Read by rows, the data are the transpose, which has the same singular values.
      const data = random('d', N * N, 1);
      const a = new NDArray('float64', data, [N, N], order === 'row-major' ? [N, 1] : [1, N], 0, order);
      let values: Float64Array;
      function run(): number {
        const start = performance.now();
        values = svd(a).S.data;
        return (performance.now() - start) / 1000;
      }
      return [{ column: OURS, run, answer: () => values }, driver(data)];
    },
  };
}

export default {
  title: 'svd of lapack-ts/ndarray',
  statistic: 'best',
  cases: [svdCase('column-major'), svdCase('row-major')],
} satisfies Suite;

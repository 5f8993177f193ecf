/** Small matrices have kernels of their own, which must choose the pivots that the blocked algorithms do. */
import { configure } from 'lapack-ts';
import { afterAll, expect, test } from 'vitest';
import { tabulate } from '../support/matrix';
import { precisions } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { completed, kindsOf, storeTriangle } from './systems';

afterAll(() => void configure({ backend: 'auto' }));

/** Ties, which rounding cannot break: ones on a cycle through the rows, and zeros on the diagonal. */
const cycle = (n) => tabulate(n, n, (i, j) => Number([3, n - 3].includes(Math.abs(i - j))));

test.each(precisions.filter(({ prefix }) => 'dz'.includes(prefix)))(
  'the back ends pivot alike in $prefix',
  (precision) => {
    const matrices = [
      cycle(8),
      cycle(13),
      ...[2, 9, 20, 66].map((n) => randomMatrix(precision, seededRandom(n), n, n)),
    ];
    for (const kind of kindsOf(precision)) {
      for (const name of ['trf', 'trf_rook', 'trf_aa']) {
        for (const uplo of ['U', 'L']) {
          for (const a of matrices) {
            const [simd, js] = ['auto', 'js'].map((backend) => {
              configure({ backend });
              const [n, ipiv] = [a.rows, new Int32Array(a.rows)];
              const { data, ld } = storeTriangle(precision, uplo, completed(kind, 'L', a));
              const info = precision.routines[kind + name](uplo, n, data, ld, ipiv, new precision.Array(2), 2 * n);
              return [info, ...ipiv];
            });
            expect(simd, `${kind}${name} ${uplo} ${a.rows}`).toEqual(js);
          }
        }
      }
    }
  },
);

/** The thin SVD of a real matrix with m >= n in other JavaScript packages. Making their input is not timed. */
import { load } from './library';
import type { Contender } from './suite';
import { svdAnswer } from './svd-answer';

type Rows = number[][];

interface Factors {
  s: number[];
  u: Rows;
  v: Rows;
}

interface MlMatrixSvd {
  diagonal: number[];
  leftSingularVectors: { to2DArray(): Rows };
  rightSingularVectors: { to2DArray(): Rows };
}

/** `a` is column-major. Neither package changes its input. */
export function svdPeers(a: ArrayLike<number>, m: number, n: number, calls: number): Contender[] {
  function peer<Result>(column: string, solve: () => Result, read: (result: Result) => Factors): Contender {
    let latest: Result;
    return {
      column,
      run() {
        const start = performance.now();
        for (let i = 0; i < calls; i++) latest = solve();
        return (performance.now() - start) / 1000 / calls;
      },
      answer() {
        const { s, u, v } = read(latest);
        return svdAnswer({
          m,
          n,
          s,
          u: (i, k, part) => (part ? 0 : u[i][k]),
          vt: (k, j, part) => (part ? 0 : v[j][k]),
        });
      },
    };
  }

  const { Matrix, SingularValueDecomposition } = load('ml-matrix');
  const { SVD } = load('svd-js');
  const rows = Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => a[i + j * m]));
  const matrix = new Matrix(rows);
  return [
    peer(
      'ml-matrix',
      (): MlMatrixSvd => new SingularValueDecomposition(matrix),
      (svd) => ({ s: svd.diagonal, u: svd.leftSingularVectors.to2DArray(), v: svd.rightSingularVectors.to2DArray() }),
    ),
    peer(
      'svd-js',
      (): { q: number[]; u: Rows; v: Rows } => SVD(rows),
      ({ q, u, v }) => ({ s: q, u, v }),
    ),
  ];
}

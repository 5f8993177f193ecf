/** The solution of a real system in other JavaScript packages. Making their input is not timed. */
import { load } from './library';
import { type NumpyArray, loadNumpy } from './numpy';
import type { Contender } from './suite';

/** `a` is column-major. Neither package changes its input. */
export function solvePeers(a: ArrayLike<number>, b: ArrayLike<number>, calls: number): Contender[] {
  function peer<Result>(
    column: string,
    solve: (previous?: Result) => Result,
    read: (x: Result) => number[],
  ): Contender {
    let latest: Result;
    return {
      column,
      run() {
        const start = performance.now();
        for (let i = 0; i < calls; i++) latest = solve(latest);
        return (performance.now() - start) / 1000 / calls;
      },
      answer: () => read(latest),
    };
  }

  const n = b.length;
  const rows = Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => a[i + j * n]));
  const { Matrix, solve } = load('ml-matrix');
  const [mlA, mlB] = [new Matrix(rows), Matrix.columnVector(Array.from(b))];
  const { array, linalg } = loadNumpy();
  const [npA, npB] = [array(rows), array(Array.from(b))];
  return [
    peer<{ to1DArray(): number[] }>(
      'ml-matrix',
      () => solve(mlA, mlB),
      (x) => x.to1DArray(),
    ),
    peer<NumpyArray>(
      'numpy-ts',
      (previous) => {
        previous?.dispose?.();
        return linalg.solve(npA, npB);
      },
      (x) => x.toArray(),
    ),
  ];
}

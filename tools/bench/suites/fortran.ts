import { random } from '../data';
import { library, load } from '../library';
import { type Case, type Contender, OURS, type Suite } from '../suite';

const CALLS = 20000;

function timed(column: string, calls: number, work: () => number): Contender {
  let answer = NaN;
  return {
    column,
    run() {
      const start = performance.now();
      answer = work();
      return (performance.now() - start) / 1000 / calls;
    },
    answer: () => [answer],
  };
}

/** The memory holds the integers 1 and 4 at the addresses 16 and 20, 'N' at 24, the doubles 1 and 0 at 32 and 40, and A and C from 64 on. */
function byPointers(
  name: string,
  direct: (a: Float64Array, c: Float64Array) => number,
  imported: (call: (...raw: number[]) => number, c: Float64Array) => number,
): Case {
  return {
    name: `${name} through fortranImports`,
    tolerance: 0,
    target: { within: 1, peer: 'direct', plus: 200e-9 },
    contenders() {
      const memory = new WebAssembly.Memory({ initial: 1 });
      const [a, c] = [64, 256].map((address) => new Float64Array(memory.buffer, address, 20));
      new Int32Array(memory.buffer, 16).set([1, 4, 'N'.charCodeAt(0)]);
      new Float64Array(memory.buffer, 32).set([1, 0]);
      a.set(random('d', 20, 1));
      const call = load('lapack-ts/fortran').fortranImports(() => ({ memory }))[`${name.split(' ')[0]}_`];
      return [timed(OURS, CALLS, () => imported(call, c)), timed('direct', CALLS, () => direct(a, c))];
    },
  };
}

function repeated(step: (i: number) => number): number {
  let last = 0;
  for (let i = 0; i < CALLS; i++) last = step(i);
  return last;
}

const doubleLoop: Case = {
  name: 'a double loop over a checked matrix, 300 x 300',
  tolerance: 0,
  target: { within: 3, peer: 'raw', plus: 0 },
  contenders() {
    const n = 300;
    const [from, to] = [1, 2].map((seed) => random('d', n * n, seed));
    const [a, b] = [from, to].map((data) => load('lapack-ts/fortran').matrix('float64', n, n, data));
    function checked(): number {
      for (let j = 1; j <= n; j++) for (let i = 1; i <= n; i++) b.set(i, j, 2 * a.get(i, j) + a.get(j, i));
      return to[7];
    }
    function raw(): number {
      for (let j = 1; j <= n; j++)
        for (let i = 1; i <= n; i++)
          to[i - 1 + (j - 1) * n] = 2 * from[i - 1 + (j - 1) * n] + from[j - 1 + (i - 1) * n];
      return to[7];
    }
    return [timed(OURS, 1, checked), timed('raw', 1, raw)];
  },
};

const { ddot, dgemm } = library;

export default {
  title: 'Compiled and ported Fortran',
  statistic: 'best',
  cases: [
    byPointers(
      'ddot at changing addresses',
      (a) => repeated(() => ddot(4, a, 1, a, 1) as number),
      (call) => repeated((i) => call(20, 72 - 8 * (i & 1), 16, 72 - 8 * (i & 1), 16)),
    ),
    byPointers(
      'dgemm 4 x 4',
      (a, c) => repeated(() => (dgemm('N', 'N', 4, 4, 4, 1, a, 4, a, 4, 0, c, 4), c[0])),
      (call, c) => repeated(() => (call(24, 24, 20, 20, 20, 32, 64, 20, 64, 20, 40, 256, 20, 1, 1), c[0])),
    ),
    doubleLoop,
  ],
} satisfies Suite;

import { inFreshProcess, PEAK_MEMORY } from '../library';
import { OURS, type Case, type Suite } from '../suite';

const BASE = 200;
const SIZES = [500, 1000, 2000];

/** On n x n matrices. Each `values` gives squares that sum to 1. */
const ROUTINES = {
  dgesdd: {
    call: "dgesdd('S', n, n, a, n, alpha, u, n, v, n, [0], 1e9, null)",
    values: 'squares(alpha) / squares(originals[0])',
  },
  dggsvd3: {
    call: "dggsvd3('U', 'V', 'Q', n, n, n, [0], [0], a, n, b, n, alpha, beta, u, n, v, n, q, n, [0], 1e9, new Int32Array(n))",
    values: '(squares(alpha) + squares(beta)) / n',
  },
};
type Routine = keyof typeof ROUTINES;

interface Sample {
  seconds: number;
  /** The rise of the resident memory in the first call. */
  bytes: number;
  answer: number[];
}

/** The best of the calls that fit in a second, so that compilation does not flatter the growth from a small size. */
function sample(routine: Routine, n: number): Sample {
  const script = `${PEAK_MEMORY}
    import { configure, ${routine} } from 'lapack-ts';
    configure({ threads: 1 });
    const n = ${n};
    const [a, b, u, v, q, ...originals] = Array.from({ length: 7 }, () => new Float64Array(n * n).fill(1));
    const [alpha, beta] = [new Float64Array(n), new Float64Array(n)];
    originals.forEach((x, k) => { for (let i = 0; i < x.length; i++) x[i] = Math.sin(i * i + k * i); });
    const squares = (x) => x.reduce((sum, y) => sum + y * y, 0);

    const before = process.memoryUsage.rss();
    let info, bytes, seconds = Infinity;
    for (const end = performance.now() + 1000; performance.now() < end; bytes ??= peakMemory() - before) {
      a.set(originals[0]);
      b.set(originals[1]);
      const start = performance.now();
      info = ${ROUTINES[routine].call};
      seconds = Math.min(seconds, (performance.now() - start) / 1000);
    }
    const answer = [info, ${ROUTINES[routine].values}, squares(u) / n, squares(v) / n];
    console.log(JSON.stringify({ seconds, bytes, answer }));`;
  return inFreshProcess('module', script);
}

/** The cost at n, beside that at BASE carried up by the power that it may grow with. */
function growth(routine: Routine, cost: 'seconds' | 'bytes', n: number): Case {
  const [what, power, scale, unit] = cost === 'seconds' ? ['time', 3, 1] : ['peak memory', 2, 1e-6, 'MB'];
  const peer = `n = ${BASE}, scaled`;
  const sides = [
    [OURS, n],
    [peer, BASE],
  ] as const;
  return {
    name: `${routine} ${what}, n = ${n} against n^${power}`,
    contenders: () =>
      sides.map(([column, order]) => {
        let latest: Sample;
        const run = (): number => (latest = sample(routine, order))[cost] * scale * (n / order) ** power;
        return { column, run, answer: () => latest.answer };
      }),
    expected: [0, 1, 1, 1],
    tolerance: 1e-9,
    unit,
    target: { times: 1, peer },
  };
}

export default {
  title: 'Growth of time and peak memory, with vectors, in a fresh process',
  statistic: 'median',
  cases: (['dgesdd', 'dggsvd3'] as const).flatMap((routine) =>
    (['seconds', 'bytes'] as const).flatMap((cost) => SIZES.map((n) => growth(routine, cost, n))),
  ),
} satisfies Suite;

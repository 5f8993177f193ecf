import { inFreshProcess, PEAK_MEMORY } from '../library';
import { OURS, type Case, type Suite } from '../suite';

const [m, n] = [20000, 100];

/** How far one call raises the resident memory above that of a process that holds the package, A, U and V^H. */
function peakMemory(routine: string, jobs: string): Case {
  const script = `
    ${PEAK_MEMORY}
    import { configure, ${routine} } from 'lapack-ts';
    configure({ threads: 1 });
    const [m, n] = [${m}, ${n}];
    const [a, s, u, vt] = [m * n, n, m * n, n * n].map((length) => new Float64Array(length).fill(1));
    for (let i = 0; i < a.length; i++) a[i] = Math.sin(i * i);
    const squares = (x) => x.reduce((sum, y) => sum + y * y, 0);
    const squaresOfA = squares(a);

    const before = process.memoryUsage.rss();
    const info = ${routine}(${jobs}, m, n, a, m, s, u, m, vt, n, [0], 1e6, null);
    const peak = peakMemory();
    const answer = [info, squares(s) / squaresOfA, squares(u) / n, squares(vt) / n];
    console.log(JSON.stringify({ matrices: (peak - before) / a.byteLength, answer }));`;
  let latest: { matrices: number; answer: number[] };

  function run(): number {
    latest = inFreshProcess('module', script);
    return latest.matrices;
  }

  return {
    name: `${routine} ${m} x ${n}, thin vectors`,
    contenders: () => [{ column: OURS, run, answer: () => latest.answer }],
    expected: [0, 1, 1, 1],
    tolerance: 1e-9,
    unit: 'times A',
    target: { under: 5 },
  };
}

export default {
  title: "Peak memory of an SVD in a fresh process, beyond the caller's arrays",
  statistic: 'median',
  cases: [peakMemory('dgesdd', "'S'"), peakMemory('dgesvd', "'S', 'S'")],
} satisfies Suite;

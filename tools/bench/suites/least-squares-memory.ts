import { inFreshProcess, PEAK_MEMORY } from '../library';
import { OURS, type Case, type Suite } from '../suite';

const [long, short] = [1_000_000, 10];

const CALLS = {
  dgels: "'N', m, n, 1, a, m, b, b.length, [0], 1e8",
  dgetsls: "'N', m, n, 1, a, m, b, b.length, [0], 1e8",
  dgelsy: 'm, n, 1, a, m, b, b.length, pivots, 1e-9, [0], [0], 1e8',
  dgelss: 'm, n, 1, a, m, b, b.length, s, 1e-9, [0], [0], 1e8',
  dgelsd: 'm, n, 1, a, m, b, b.length, s, 1e-9, [0], [0], 1e8, [0]',
};

/** How far one call raises the resident memory. The system is consistent, so its first equation must hold. */
function peakMemory(routine: string, args: string, m: number, n: number): Case {
  const script = `
    ${PEAK_MEMORY}
    import { configure, ${routine} } from 'lapack-ts';
    configure({ threads: 1 });
    const [m, n] = [${m}, ${n}];
    const a = new Float64Array(m * n);
    for (let i = 0; i < a.length; i++) a[i] = Math.cos(i * i);
    const [b, s, pivots] = [a.slice(0, ${long}), new Float64Array(${short}), new Int32Array(n).fill(0)];

    const before = process.memoryUsage.rss();
    const info = ${routine}(${args});
    const peak = peakMemory();
    const first = b.subarray(0, n).reduce((sum, x, j) => sum + x * Math.cos(j * m * (j * m)), 0);
    console.log(JSON.stringify({ matrices: (peak - before) / a.byteLength, answer: [info, first] }));`;
  let latest: { matrices: number; answer: number[] };

  function run(): number {
    latest = inFreshProcess('module', script);
    return latest.matrices;
  }

  return {
    name: `${routine} ${m} x ${n}`,
    contenders: () => [{ column: OURS, run, answer: () => latest.answer }],
    expected: [0, 1],
    tolerance: 1e-9,
    unit: 'times A',
    target: { under: 4 },
  };
}

export default {
  title: "Peak memory of least squares in a fresh process, beyond the caller's arrays",
  statistic: 'median',
  cases: Object.entries(CALLS).flatMap(([routine, args]) => [
    peakMemory(routine, args, long, short),
    peakMemory(routine, args, short, long),
  ]),
} satisfies Suite;

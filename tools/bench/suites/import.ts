import { inFreshProcess } from '../library';
import { OURS, type Case, type Suite } from '../suite';

/** Node's own start-up is left out. A dot product afterwards shows that the package did load. */
function importCase(name: string, inputType: 'module' | 'commonjs', expression: string): Case {
  const script = `
    const start = performance.now();
    const { ddot } = ${expression};
    const seconds = (performance.now() - start) / 1000;
    console.log(JSON.stringify({ seconds, dot: ddot(2, [1, 2], 1, [3, 4], 1) }));`;
  let latest: { seconds: number; dot: number };

  function run(): number {
    latest = inFreshProcess(inputType, script);
    return latest.seconds;
  }

  return {
    name,
    contenders: () => [{ column: OURS, run, answer: () => [latest.dot] }],
    expected: [11],
    tolerance: 0,
    target: { under: 0.06 },
  };
}

export default {
  title: 'Loading the package in a fresh process',
  statistic: 'median',
  cases: [
    importCase('ESM import', 'module', "await import('lapack-ts')"),
    importCase('CommonJS require', 'commonjs', "require('lapack-ts')"),
  ],
} satisfies Suite;

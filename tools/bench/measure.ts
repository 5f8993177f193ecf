/** Runs the contenders of a case in interleaved rounds, and checks the answer of every run. */
import type { Case, Column, Contender, Suite } from './suite';

/** A contender does the most rounds of a phase, unless it has done the least and used up the seconds. */
interface Phase {
  least: number;
  most: number;
  seconds: number;
}

const WARM_UP: Phase = { least: 1, most: 4, seconds: 1 };
export const MEASURED: Phase = { least: 3, most: 15, seconds: 3 };

export interface Measurement {
  benchmark: Case;
  costs: Map<Column, number>;
  /** False if there was nothing to compare the answers with. */
  checked: boolean;
}

/** NaN if the answers cannot be compared. */
function relativeDifference(answer: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (answer.length !== expected.length) return NaN;
  let [difference, largest] = [0, 0];
  for (let i = 0; i < answer.length; i++) {
    difference = Math.max(difference, Math.abs(answer[i] - expected[i]));
    largest = Math.max(largest, Math.abs(expected[i]));
  }
  return difference / largest;
}

/** The costs of each contender's runs. */
function runPhase(phase: Phase, contenders: Contender[], check: (contender: Contender) => void): number[][] {
  const costs = contenders.map((): number[] => []);
  const spent = contenders.map(() => 0);
  for (let round = 0; round < phase.most; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // The order rotates, so that no contender always runs first.
      const index = (round + turn) % contenders.length;
      if (round >= phase.least && spent[index] >= phase.seconds) continue;
      const start = performance.now();
      costs[index].push(contenders[index].run());
      spent[index] += (performance.now() - start) / 1000;
      check(contenders[index]);
    }
  }
  return costs;
}

export function measure(benchmark: Case, statistic: Suite['statistic']): Measurement {
  const contenders = benchmark.contenders();
  let expected: ArrayLike<number> | undefined = benchmark.expected;

  function check(contender: Contender): void {
    if (!contender.answer) return;
    const answer = contender.answer();
    expected ??= answer;
    const difference = relativeDifference(answer, expected);
    if (!(difference <= benchmark.tolerance)) {
      const source = benchmark.expected ? 'the known one' : `the first of ${contenders[0].column}`;
      throw new Error(`${benchmark.name}: the answer of ${contender.column} differs from ${source} by ${difference}`);
    }
  }

  runPhase(WARM_UP, contenders, check);
  const samples = runPhase(MEASURED, contenders, check);
  const summarize = (costs: number[]): number =>
    costs.sort((x, y) => x - y)[statistic === 'best' ? 0 : costs.length >> 1];
  return {
    benchmark,
    costs: new Map(
      contenders.map(({ column, isCumulative }, i) => [
        column,
        isCumulative ? samples[i].at(-1)! : summarize(samples[i]),
      ]),
    ),
    checked: contenders.filter(({ answer }) => answer).length > 1 || benchmark.expected !== undefined,
  };
}

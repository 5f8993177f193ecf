/** Times the contenders of a case in interleaved rounds, and checks the answer of every run. */
import type { Case, Column, Suite } from './suite';

const WARM_UP_ROUNDS = 4;
export const TIMED_ROUNDS = 15;

export interface Measurement {
  benchmark: Case;
  seconds: Map<Column, number>;
  /** False if there was nothing to compare the answers with. */
  checked: boolean;
}

/** NaN if the answers cannot be compared. */
function relativeDifference(answer: number[], expected: number[]): number {
  if (answer.length !== expected.length) return NaN;
  const largest = (values: number[]): number => values.reduce((max, x) => Math.max(max, Math.abs(x)), 0);
  return largest(answer.map((x, i) => x - expected[i])) / largest(expected);
}

export function measure(benchmark: Case, statistic: Suite['statistic']): Measurement {
  const contenders = benchmark.contenders();
  const samples = contenders.map((): number[] => []);
  let expected = benchmark.expected;

  for (let round = 0; round < WARM_UP_ROUNDS + TIMED_ROUNDS; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // The order rotates, so that no contender always runs first.
      const index = (round + turn) % contenders.length;
      const contender = contenders[index];
      samples[index].push(contender.time());

      if (!contender.answer) continue;
      const answer = contender.answer();
      expected ??= answer;
      const difference = relativeDifference(answer, expected);
      if (!(difference <= benchmark.tolerance)) {
        const source = benchmark.expected ? 'the known one' : `the first of ${contenders[0].column}`;
        throw new Error(`${benchmark.name}: the answer of ${contender.column} differs from ${source} by ${difference}`);
      }
    }
  }

  const rank = statistic === 'best' ? 0 : TIMED_ROUNDS >> 1;
  const summarize = (times: number[]): number => times.slice(WARM_UP_ROUNDS).sort((x, y) => x - y)[rank];
  return {
    benchmark,
    seconds: new Map(contenders.map(({ column }, index) => [column, summarize(samples[index])])),
    checked: contenders.filter(({ answer }) => answer).length > 1 || benchmark.expected !== undefined,
  };
}

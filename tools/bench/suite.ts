/** What a file in `suites` exports by default. Each suite becomes one table. */

export type Column = 'lapack-ts' | 'reference' | 'OpenBLAS' | 'stdlib' | (string & {});
export const OURS = 'lapack-ts';
export const FIRST = 'first release';

/** One implementation, ready to run on inputs of its own. */
export interface Contender {
  column: Column;
  /** Does the work afresh, and returns the cost of one call: seconds, unless the case has another `unit`. */
  run(): number;
  /** Whether each run's cost takes all earlier ones into account, so that only the last counts. */
  isCumulative?: true;
  /** Numbers from the latest run on which all correct implementations agree. A yardstick that does other work has none. */
  answer?(): ArrayLike<number>;
}

/** At least so many times the speed of a peer, under a cost, or within a multiple of a peer's time plus some. */
export type Target =
  { times: number; peer: Column } | { under: number } | { within: number; peer: Column; plus: number };

export interface Case {
  name: string;
  /** This library first, then the peers at hand. Called only if the case is selected. */
  contenders(): Contender[];
  /** The largest difference between answers, relative to their largest element. */
  tolerance: number;
  /** The answer, for a case that knows it without a peer. */
  expected?: number[];
  /** Real operations in one call, to show a rate beside each time. */
  flops?: number;
  /** What the costs count, if not seconds. */
  unit?: string;
  target?: Target | Target[];
}

export interface Suite {
  title: string;
  /** The best time suits repeatable work, which noise can only slow. */
  statistic: 'best' | 'median';
  cases: Case[];
}

import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { BALANCING, balancingResults, pencilOrder } from './arguments';
import { type Range, balancingExponents, isolateEigenvalues, scaleByExponents } from './method/balancing';
import { type Pair, diagonalBlock } from './method/pencil';

export type Balancing = 'N' | 'P' | 'S' | 'B';

export function ggbal(job: Balancing, pair: Pair, rows: RealVector, columns: RealVector): Range {
  const range = job === 'P' || job === 'B' ? isolateEigenvalues(pair, rows, columns) : { start: 0, end: pair.a.rows };
  const { start, end } = range;
  for (let k = start; k < end; k++) {
    rows.set(k, 1);
    columns.set(k, 1);
  }
  if ((job === 'S' || job === 'B') && end - start > 1) {
    scaleByExponents(pair, range, balancingExponents(diagonalBlock(pair, start, end)), rows, columns);
  }
  return range;
}

routine(
  { s: 'sggbal', d: 'dggbal', c: 'cggbal', z: 'zggbal' },
  'Balances a pair (A, B): permutes it towards triangular form, and scales it by powers of ten to bring its elements near 1.',
)
  .flag('job', 'NPSB', BALANCING)
  .with(pencilOrder)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A; afterwards balanced.', { used: ({ job }) => job !== 'N' })
  .finite('a')
  .matrix('b', 'ldb', 'inout', ({ n }) => [n, n], 'The same for B.', { used: ({ job }) => job !== 'N' })
  .finite('b')
  .with(balancingResults)
  .workspace('work', 'real')
  .info()
  .inPlace()
  .scratch(({ n }) => 16 * n)
  .sample({ job: 'B' })
  .runs(({ job, a, b, lscale, rscale }) => {
    const { start, end } = ggbal(job, { a, b }, lscale, rscale);
    return { ilo: start + 1, ihi: end };
  });

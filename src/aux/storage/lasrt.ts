import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';

/** Sorts in increasing ('I') or decreasing ('D') order. NaN counts as larger than Inf, and -0 as less than 0. */
export function lasrt(order: 'I' | 'D', d: RealVector): void {
  const sorted = new Float64Array(d.length);
  for (let i = 0; i < d.length; i++) sorted[i] = d.get(i);
  sorted.sort();
  const target = order === 'I' ? d : d.reversed();
  for (let i = 0; i < d.length; i++) target.set(i, sorted[i]);
}

routine({ s: 'slasrt', d: 'dlasrt' }, 'Sorts numbers.')
  .flag('id', 'ID', "The order: increasing ('I') or decreasing ('D').")
  .size('n', 'Elements of d.')
  .realVector('d', 'inout', ({ n }) => n, 'The numbers; afterwards sorted, with NaN as the largest.')
  .info()
  .skips(({ n }) => n <= 1)
  .inPlace()
  .sample({ id: 'D' })
  .runs(({ id, d }) => lasrt(id, d));

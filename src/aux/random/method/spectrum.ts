/** The eigenvalues or singular values of a test matrix, by the modes of latms. */
import { exp, log } from '../../../core/elementary';
import { real } from '../../../core/precision';
import type { RealVector } from '../../../core/views';
import { larnv } from '../larnv';
import type { Stream } from './stream';

export interface Spectrum {
  mode: number;
  cond: number;
  /** That of larnv, for mode 6. */
  distribution: number;
  hasRandomSigns: boolean;
}

/** Whether the values of a mode run from 1 to 1 / cond, and are then scaled. */
export function isGraded(mode: number): boolean {
  return mode !== 0 && Math.abs(mode) !== 6;
}

export function drawSpectrum(
  stream: Stream,
  { mode, cond, distribution, hasRandomSigns }: Spectrum,
  d: RealVector,
): void {
  if (mode === 0) return;
  const values = mode < 0 ? d.reversed() : d;
  if (!isGraded(mode)) return real(larnv)(distribution, stream, values);
  for (let i = 0; i < d.length; i++) values.set(i, gradedValue(stream, Math.abs(mode), cond, i, d.length - 1));
  if (!hasRandomSigns) return;
  for (let i = 0; i < d.length; i++) if (stream.next() > 0.5) values.set(i, -values.get(i));
}

function gradedValue(stream: Stream, mode: number, cond: number, i: number, last: number): number {
  if (mode === 5) return exp(-log(cond) * stream.next());
  if (mode === 2) return i === last ? 1 / cond : 1;
  if (i === 0) return 1;
  if (mode === 3) return exp(-log(cond) * (i / last));
  return mode === 1 ? 1 / cond : ((last - i) / last) * (1 - 1 / cond) + 1 / cond;
}

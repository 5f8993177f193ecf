import type { RealVector } from '../../../core/views';
import { askedReals } from '../arguments';
import type { BlockForm } from './angles';

export interface Outcome {
  form: BlockForm;
  info: number;
}

/** Stores what both drivers return. `reals` is their real work array. */
export function report({ form, info }: Outcome, m: number, theta: RealVector, reals: RealVector): { info: number } {
  form.theta.store(theta);
  reals.set(0, askedReals(m));
  if (info > 0) form.phi.store(reals.from(1));
  return { info };
}

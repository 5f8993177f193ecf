/** Times the routines that its arguments name, and writes a line of JSON for each. */
import { writeSync } from 'node:fs';
import { NotBuilt, library, signatureNamed } from '../library';
import { type Values, variantsOf } from './problems';
import { type Times, excessOf, isInReference, timeCall } from './timing';

const ORDERS = [8, 64];

export interface Outcome {
  name: string;
  /** The worst call of each order. */
  worst: (Times & { n: number; variant: string; excess: number })[];
  /** Why an order, or the routine, was not timed. */
  gap?: string;
}

const describe = (variant: Values): string =>
  Object.entries(variant)
    .map(([id, value]) => (Array.isArray(value) ? `short ${id}` : `${id} = ${value}`))
    .join();

function sweep(name: string): Outcome {
  const signature = signatureNamed(name);
  if (!isInReference(signature)) return { name, worst: [], gap: 'not in the reference' };
  let gap;
  const worst = ORDERS.flatMap((n) => {
    let refusal = 'INFO is not 0';
    const calls = variantsOf(signature, n).flatMap((variant) => {
      try {
        const times = timeCall(signature, n, variant);
        return times ? { ...times, n, variant: describe(variant), excess: excessOf(times) } : [];
      } catch (error) {
        // Some options are legal only together with others.
        if (!(error instanceof NotBuilt || /LapackError|TypeError/.test((error as Error).name))) throw error;
        refusal = (error as Error).message;
        return [];
      }
    });
    if (calls.length === 0) gap = refusal;
    return calls.sort((x, y) => y.excess - x.excess).slice(0, 1);
  });
  return { name, worst, gap };
}

library.configure({ threads: 1 });
// The reference has the standard output.
for (const name of process.argv.slice(2)) writeSync(3, `${JSON.stringify(sweep(name))}\n`);

import { random, type Prefix } from '../data';
import { routineCase, type RoutineCase } from '../routine-case';
import { OURS, type Case, type Suite } from '../suite';

const n = 8;

/** `x` and `y` are the names of the routine's vectors. The scalars must keep them bounded over many calls. */
function shortCall(routine: string, [x, y]: string[], scalars: ReturnType<RoutineCase['args']> = {}): Case {
  const vector = (seed: number): Float32Array | Float64Array => random(routine[0] as Prefix, n, seed);
  return routineCase({
    routine,
    size: `n = ${n}`,
    args: () => ({ n, ...scalars, [x]: vector(1), incx: 1, ...(y && { [y]: vector(2), incy: 1 }) }),
    // Odd, so that swaps and changes of sign do not cancel out.
    calls: 100_001,
    // A native call this short would time only the foreign-function interface.
    columns: [OURS, 'stdlib'],
    target: { seconds: 100e-9 },
  });
}

export default {
  title: 'Cost of a level-1 call',
  statistic: 'best',
  cases: [
    shortCall('daxpy', ['dx', 'dy'], { da: 0.5 }),
    shortCall('dcopy', ['dx', 'dy']),
    shortCall('ddot', ['dx', 'dy']),
    shortCall('dnrm2', ['x']),
    shortCall('drot', ['dx', 'dy'], { c: 0.6, s: 0.8 }),
    shortCall('dscal', ['dx'], { da: -1 }),
    shortCall('dswap', ['dx', 'dy']),
    shortCall('sdot', ['sx', 'sy']),
    shortCall('zaxpy', ['zx', 'zy'], { za: { re: 0.5, im: -0.25 } }),
  ],
} satisfies Suite;

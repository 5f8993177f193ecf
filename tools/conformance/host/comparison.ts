/** The testers measure with the norms and draw their data from ?larnv, so a wrong one of those could pass every test. */
import { koffi } from '../../native/koffi';
import type { Interface } from '../pinned';
import { type NumberArray, prototypeOf } from './convention';
import type { LoadedObject } from './loader';
import { isNorm } from './nan-watch';

/** Called before the routine. What it returns tells whether the routine's answer is the reference's. */
type Comparison = (raw: number[], args: unknown[]) => (value: unknown) => boolean;

export function comparisonFor(tester: LoadedObject, signature: Interface): Comparison | undefined {
  const { name } = signature;
  const [tolerance, tiny] = /^[sc]/.test(name) ? [1e-4, 2 ** -126] : [1e-12, 2 ** -1022];
  const agree = (x: number, y: number, scale: number): boolean =>
    Object.is(x, y) || Math.abs(x - y) <= tolerance * scale;
  const reference = tester.symbol(`${name}_`);
  if (isNorm(tester, name)) {
    const prototype = prototypeOf(signature);
    return (raw) => {
      const norm = koffi.call(reference, prototype, ...raw);
      return (value) => agree(value as number, norm, norm + tiny);
    };
  }
  if (name.slice(1) !== 'larnv') return undefined;
  const prototype = koffi.proto('void', Array(4).fill('void *'));
  return (_, args) => {
    const [distribution, iseed, n, x] = args as [number, Int32Array, number, NumberArray];
    const [seed, numbers] = [iseed.slice(0, 4), x.slice(0, Math.max(0, n) * (/^[cz]/.test(name) ? 2 : 1))];
    koffi.call(reference, prototype, Int32Array.of(distribution), seed, Int32Array.of(n), numbers);
    return () => seed.every((part, i) => part === iseed[i]) && numbers.every((y, i) => agree(x[i], y, 1));
  };
}

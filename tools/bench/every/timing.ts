/** Times one call in this library and in the reference. */
import { type Signature, hasInfo } from '../../../src/core/declaration/signature';
import { type Argument, type Foreign, matrixGenerators, nativeSignature, referenceLapack } from '../../native';
import { library } from '../library';
import { type Numbers, callOf, isRoom } from './call';
import type { Values } from './problems';

/** In seconds. */
export interface Times {
  ours: number;
  reference: number;
}

/** Above 1 if ours takes over 3 times as long as the reference, plus 1 µs. */
export const excessOf = ({ ours, reference }: Times): number => ours / (3 * reference + 1e-6);

/** Calls between two readings of the clock take about this long. */
const BATCH_SECONDS = 20e-6;
const LARGEST_BATCH = 16;
/**
 * A call that is over the limit counts as warm once it has done this much work without a gain. Time on the clock would
 * not do, since compiling can use it up.
 */
const PATIENCE_SECONDS = 0.05;

const reference = (matrixGenerators() ?? referenceLapack())!;

function foreignOf(signature: Signature, name = signature.name): Foreign {
  return reference.foreign(name, nativeSignature(signature));
}

export function isInReference(signature: Signature): boolean {
  try {
    return Boolean(foreignOf(signature));
  } catch {
    return false;
  }
}

/** EQUED is an array of strings here, and bytes there. */
const forFortran = (args: unknown[]): Argument[] =>
  args.map((x) => (Array.isArray(x) ? Buffer.from(x[0]) : x)) as Argument[];

function runReference(signature: Signature, args: unknown[]): void {
  const { native, marshal } = foreignOf(signature);
  native(...marshal(forFortran(args)));
}

function batchSize(seconds: number): number {
  return Math.min(LARGEST_BATCH, Math.max(1, Math.round(BATCH_SECONDS / seconds)));
}

/** A function that times a batch of calls, each on fresh copies of what it overwrites, and returns the best so far. */
function timer(
  signature: Signature,
  routine: (...args: unknown[]) => unknown,
  args: unknown[],
  marshal = (list: unknown[]) => list,
) {
  const updated = signature.params.flatMap(({ intent, type }, i) =>
    intent === 'inout' && type !== 'char' && !isRoom(args[i]) ? [i] : [],
  );
  const copies: unknown[][] = [];
  const calls: unknown[][] = [];
  let best = Infinity;
  return (): number => {
    while (copies.length < batchSize(best)) {
      copies.push(args.map((x, i) => (updated.includes(i) ? (x as Numbers).slice() : x)));
      calls.push(marshal(copies.at(-1)!));
    }
    for (const copy of copies) for (const i of updated) (copy[i] as Numbers).set(args[i] as Numbers);
    const start = performance.now();
    for (const call of calls) routine(...call);
    return (best = Math.min(best, (performance.now() - start) / 1000 / calls.length));
  };
}

/** The best times so far when ours first keeps the limit, or when patience ends. Undefined unless both return INFO = 0. */
export function timeCall(signature: Signature, n: number, variant: Values): Times | undefined {
  const routine = library[signature.name];
  // A single Jacobi sweep does not converge.
  const mustSucceed = !signature.name.includes('gsvj');
  // First ours, which throws where the reference would end the process.
  const info = routine(...callOf(signature, n, variant));
  if (hasInfo(signature) && info !== 0 && mustSucceed) return undefined;

  const ours = timer(signature, routine, callOf(signature, n, variant));
  const theirs = foreignOf(signature);
  const args = callOf(signature, n, variant, runReference);
  const marshal = (list: unknown[]): unknown[] => theirs.marshal(forFortran(list));
  const native = timer(signature, theirs.native, args, marshal);
  // The cost of the foreign call is measured on a routine that only looks at a byte of its first argument.
  const empty = timer(signature, foreignOf(signature, 'ilauplo').native, args, marshal);
  const first = native();
  if (theirs.info?.[0] && mustSucceed) return undefined;

  // Right after ours, a short call of the reference finds the caches cold, and would set too easy a limit.
  const warm = (time: () => number): number => (first < 1e-3 && (time(), time(), time()), time());
  for (let round = 1, record = Infinity, work = 0; ; round++) {
    // Later rounds are mostly ours, which the engine has yet to compile.
    const batches = Math.min(round, 32);
    for (let i = 1; i < batches; i++) ours();
    const times = { ours: ours(), reference: Math.max(0, warm(native) - warm(empty)) };
    work += batches * batchSize(times.ours) * times.ours;
    if (times.ours < 0.95 * record) [record, work] = [times.ours, 0];
    const isSettled = round >= (times.reference > 1e-3 ? 2 : times.reference > 1e-4 ? 3 : 8);
    if (isSettled && (excessOf(times) < 0.9 || work > PATIENCE_SECONDS)) return times;
  }
}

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
/** A call that is over the limit counts as warm after this much processor time without a gain. */
const PATIENCE_SECONDS = 0.1;
/** Nor before this round, since compiling alone can use up that time. */
const LEAST_ROUNDS = 6;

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
    const size = Math.min(LARGEST_BATCH, Math.max(1, Math.round(BATCH_SECONDS / best)));
    while (copies.length < size) {
      copies.push(args.map((x, i) => (updated.includes(i) ? (x as Numbers).slice() : x)));
      calls.push(marshal(copies.at(-1)!));
    }
    for (const copy of copies) for (const i of updated) (copy[i] as Numbers).set(args[i] as Numbers);
    const start = performance.now();
    for (const call of calls) routine(...call);
    return (best = Math.min(best, (performance.now() - start) / 1000 / calls.length));
  };
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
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
  native();
  if (theirs.info?.[0] && mustSucceed) return undefined;

  for (let round = 1, record = Infinity, deadline = Infinity; ; round++) {
    // Later rounds are mostly ours, which the engine has yet to compile.
    for (let i = 1; i < Math.min(round, 32); i++) ours();
    const times = { ours: ours(), reference: Math.max(0, native() - empty()) };
    if (times.ours < 0.95 * record) [record, deadline] = [times.ours, processorSeconds() + PATIENCE_SECONDS];
    const isSettled = round >= (times.reference > 1e-3 ? 1 : times.reference > 1e-4 ? 2 : 5);
    if (isSettled && (excessOf(times) < 0.9 || (round >= LEAST_ROUNDS && processorSeconds() > deadline))) return times;
  }
}

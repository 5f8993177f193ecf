/** A case that calls one routine, with one set of arguments, in every implementation that has it. */
import { hasInfo, isComplexType, isSingleType, type Signature } from '../../src/core/declaration/signature';
import type { Complex } from '../native';
import { random } from './data';
import { IMPLEMENTATIONS, type Binding } from './implementations';
import { library, signatureNamed, type Callable } from './library';
import { type Case, type Column, type Contender, OURS } from './suite';

export type Storage = Float32Array | Float64Array | Int32Array;
export type Arguments = Record<string, string | number | boolean | Complex | Storage | null>;

export interface RoutineCase extends Pick<Case, 'flops' | 'target'> {
  routine: string;
  /** The rest of the case's name. */
  size: string;
  /** By their names in the signature. Unless given, WORK and LWORK come from each implementation's query, and INFO must be 0. */
  args(): Arguments;
  /** What is unique in the outputs. By default that is a function's value and all outputs except workspace. */
  answer?(outputs: Record<string, Storage>): number[];
  /** Calls in one timing, for work too short for the clock. The inputs are not restored between them. */
  calls?: number;
  /** Inputs that are restored before each of those calls after all, as part of their time. */
  restores?: string[];
  /** The only columns to fill. */
  columns?: Column[];
  /** Makes each array a piece from the middle of a buffer of so many numbers. */
  buffer?: number;
  /** Gives this library its floats in an arena. */
  inArena?: boolean;
}

const isStorage = (value: unknown): value is Storage => ArrayBuffer.isView(value);

function argumentList(signature: Signature, args: Arguments): unknown[] {
  return signature.params.slice(0, hasInfo(signature) ? -1 : undefined).map(({ name }) => {
    if (!(name in args)) throw new Error(`${signature.name}: the case gives no argument ${name}`);
    return args[name];
  });
}

function optimalWorkspace(signature: Signature, routine: Callable, args: Arguments): Arguments {
  const { type } = signature.params.find(({ name }) => name === 'work')!;
  const allocate = (length: number): Storage =>
    new (isSingleType(type) ? Float32Array : Float64Array)(isComplexType(type) ? 2 * length : length);
  const work = allocate(2);
  routine(...argumentList(signature, { ...args, work, lwork: -1 }));
  return { work: allocate(work[0]), lwork: work[0] };
}

/** A loop with source of its own, so that its call site sees one routine only, as in a user's program. */
function compileLoop(label: string, calls: number, arity: number, restored: number[]): Callable {
  const args = Array.from({ length: arity }, (_, i) => `x${i}`).join();
  const body = `// ${label}
    let value;
    for (let i = 0; i < ${calls}; i++) {
      ${restored.map((position, i) => `x${position}.set(original[${i}]);`).join(' ')}
      value = routine(${args});
    }
    return value;`;
  return new Function('routine', 'original', args, body) as Callable;
}

function joined(parts: ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let end = 0;
  for (const part of parts) {
    all.set(part, end);
    end += part.length;
  }
  return all;
}

function defaultAnswer(signature: Signature, args: Arguments, value: unknown): Float64Array {
  const outputs = signature.params.filter(({ name, intent }) => intent !== 'in' && !/work$|^info$/.test(name));
  const stored = outputs.map(({ name }) => args[name] as Storage);
  if (!signature.result) return joined(stored);
  const { re, im } = value as Complex;
  return joined([...stored, isComplexType(signature.result.type) ? [re, im] : [Number(value)]]);
}

function pieceOfBuffer(model: Storage, length: number): Storage {
  const buffer = new (model.constructor as new (length: number) => Storage)(length);
  return buffer.subarray(length / 2, length / 2 + model.length);
}

function moveToArena(args: Arguments): void {
  const floats = Object.entries(args).filter(([, x]) => isStorage(x) && !(x instanceof Int32Array)) as [
    string,
    Storage,
  ][];
  const arena = library.createArena(floats.reduce((bytes, [, x]) => bytes + x.byteLength, 0)) as Record<
    string,
    Callable
  >;
  for (const [name, x] of floats) args[name] = arena[`float${8 * x.BYTES_PER_ELEMENT}`](x.length) as Storage;
}

function contender(
  spec: RoutineCase,
  inputs: Arguments,
  column: Column,
  { routine, adapt, result }: Binding,
): Contender {
  const signature = signatureNamed(spec.routine);
  const args = structuredClone(inputs);
  for (const [name, input] of Object.entries(inputs)) {
    if (spec.buffer && isStorage(input)) args[name] = pieceOfBuffer(input, spec.buffer);
  }
  if (spec.inArena && column === OURS) moveToArena(args);
  if (!('lwork' in args) && signature.params.some(({ name }) => name === 'lwork')) {
    Object.assign(args, optimalWorkspace(signature, routine, args));
  }
  const fortranList = argumentList(signature, args);
  const list = adapt?.(fortranList) ?? fortranList;
  const calls = spec.calls ?? 1;
  const original = spec.restores?.map((name) => inputs[name]);
  const restored = spec.restores?.map((name) => list.indexOf(args[name])) ?? [];
  const loop = compileLoop(`${column} ${spec.routine} ${spec.size}`, calls, list.length, restored);
  let value: unknown;

  return {
    column,
    run() {
      for (const [name, input] of Object.entries(inputs)) if (isStorage(input)) (args[name] as Storage).set(input);
      const start = performance.now();
      value = loop(routine, original, ...list);
      const seconds = (performance.now() - start) / 1000;
      if (hasInfo(signature) && value !== 0) throw new Error(`${spec.routine}: ${column} returned INFO = ${value}`);
      return seconds / calls;
    },
    answer: () =>
      spec.answer?.(args as Record<string, Storage>) ?? defaultAnswer(signature, args, result?.(value) ?? value),
  };
}

export function routineCase(spec: RoutineCase): Case {
  return {
    name: `${spec.routine} ${spec.size}`,
    flops: spec.flops,
    target: spec.target,
    tolerance: /^i?[sc]/.test(spec.routine) ? 1e-3 : 1e-9,
    contenders() {
      const inputs = spec.args();
      return IMPLEMENTATIONS.filter(({ column }) => spec.columns?.includes(column) ?? true).flatMap(
        ({ column, bind }) => {
          const binding = bind(signatureNamed(spec.routine));
          return binding ? [contender(spec, inputs, column, binding)] : [];
        },
      );
    },
  };
}

/**
 * Adds the target of work that `gemm` bounds: `times` g, where g is our dgemm's speed over OpenBLAS's at n = 512. The
 * column 'OpenBLAS / g' is the time that OpenBLAS would take at our dgemm's rate, which each round measures anew.
 */
export function inG(times: number, measured: Case): Case {
  const n = 512;
  const [a, b, c] = [1, 2, 3].map((seed) => () => random('d', n * n, seed));
  const args = (): Arguments => ({
    transa: 'N',
    transb: 'N',
    m: n,
    n,
    k: n,
    alpha: 1,
    a: a(),
    lda: n,
    b: b(),
    ldb: n,
    beta: 0,
    c: c(),
    ldc: n,
  });
  const column = 'OpenBLAS / g';
  return {
    ...measured,
    target: [measured.target ?? [], { times, peer: column }].flat(),
    contenders() {
      const contenders = measured.contenders();
      const peer = contenders.find((contender) => contender.column === 'OpenBLAS');
      if (!peer) return contenders;
      const timed = [
        peer,
        ...routineCase({ routine: 'dgemm', size: '', args, columns: [OURS, 'OpenBLAS'] }).contenders(),
      ];
      // The best of the quotients would favour the rounds in which the divisor was disturbed.
      const best = timed.map(() => Infinity);
      const run = (): number => {
        timed.forEach((contender, i) => (best[i] = Math.min(best[i], contender.run())));
        return (best[0] * best[1]) / best[2];
      };
      return [...contenders, { column, run, isCumulative: true }];
    },
  };
}

/** The four precisions, and a way to run one test body over all of them on both back ends. */
import * as lapack from 'lapack-ts';
import { afterAll, beforeAll, describe } from 'vitest';

type Library = typeof lapack;
type Base<Name> = Name extends `${'d' | 'z'}${infer Rest}` ? Rest : never;
/** The routines of one precision by their names without the prefix, typed as in z, or else d, but for any arrays. */
export type Routines = {
  [Name in Base<keyof Library>]: Library[(`z${Name}` extends keyof Library ? `z${Name}` : `d${Name}`) &
    keyof Library] extends (...args: infer Args) => infer Result
    ? (...args: { [I in keyof Args]: Args[I] | Float32Array }) => Result
    : never;
};

const SINGLE = { Array: Float32Array, round: Math.fround, ulp: 2 ** -23, safeMin: 2 ** -126 };
const DOUBLE = { Array: Float64Array, round: (x) => x, ulp: 2 ** -52, safeMin: 2 ** -1022 };

/** How the names of real and complex routines start, where they differ. */
const COUNTERPARTS = [
  ['or', 'un'],
  ['op', 'up'],
  ['sy', 'he'],
  ['sp', 'hp'],
  ['sb', 'hb'],
];

function precision(prefix: 's' | 'd' | 'c' | 'z', format, complex: boolean) {
  /** The full name of a routine. One that this precision lacks means its counterpart: 'orgqr' is `zungqr` in z, and 'hetrf' is `dsytrf` in d. */
  function name(base: keyof Routines) {
    const [from, to] = COUNTERPARTS.map((pair) => (complex ? pair : pair.toReversed())).find(([start]) =>
      base.startsWith(start),
    ) ?? ['', ''];
    return prefix + (prefix + base in lapack ? base : base.replace(from, to));
  }
  return {
    ...format,
    prefix,
    complex,
    /** Numbers per element. */
    width: complex ? 2 : 1,
    /** The unit roundoff, lamch('E'); `ulp` is lamch('P'). */
    eps: format.ulp / 2,
    safeMax: 1 / format.safeMin,
    overflow: (2 - format.ulp) * (2 / format.safeMin),
    /** The TRANS letter of the adjoint. */
    adjoint: complex ? 'C' : 'T',
    /** A scalar argument. */
    scalar: (re, im = 0) => (complex ? { re: format.round(re), im: format.round(im) } : format.round(re)),
    name,
    routines: new Proxy({} as Routines, { get: (_, base: keyof Routines) => lapack[name(base)] }),
  };
}

export const s = precision('s', SINGLE, false);
export const d = precision('d', DOUBLE, false);
export const c = precision('c', SINGLE, true);
export const z = precision('z', DOUBLE, true);
export const precisions = [s, d, c, z];
export type Precision = typeof d;

/** The precision of the real arrays (ALPHA, RWORK, ...) that go with a precision. */
export const realOf = (precision) => (precision.Array === Float32Array ? s : d);

/** Declares the tests of `body(backend)` once per back end. */
export function describeEachBackend(title: string, body: (backend: 'auto' | 'js') => void) {
  for (const backend of ['auto', 'js'] as const) {
    describe(`${title} (${backend})`, () => {
      beforeAll(() => void lapack.configure({ backend }));
      afterAll(() => void lapack.configure({ backend: 'auto' }));
      body(backend);
    });
  }
}

/** Declares the tests of `body(precision, backend)` once per precision and back end. */
export function describeEachPrecision(title: string, body: (precision: Precision, backend: 'auto' | 'js') => void) {
  describeEachBackend(title, (backend) => {
    for (const precision of precisions) describe(precision.prefix, () => body(precision, backend));
  });
}

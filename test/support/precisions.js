/** The four precisions, and a way to run one test body over all of them on both back ends. */
import * as lapack from 'lapack-ts';
import { afterAll, beforeAll, describe } from 'vitest';

const SINGLE = { Array: Float32Array, round: Math.fround, ulp: 2 ** -23, safeMin: 2 ** -126 };
const DOUBLE = { Array: Float64Array, round: (x) => x, ulp: 2 ** -52, safeMin: 2 ** -1022 };

function precision(prefix, format, complex) {
  /** The full name of a routine that is given by its real name without prefix: 'orgqr' is `zungqr` in z. */
  const name = (base) => prefix + (complex ? base.replace(/^or/, 'un') : base);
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
    routine(base) {
      if (!(name(base) in lapack)) throw new Error(`${name(base)} is not exported`);
      return lapack[name(base)];
    },
  };
}

export const s = precision('s', SINGLE, false);
export const d = precision('d', DOUBLE, false);
export const c = precision('c', SINGLE, true);
export const z = precision('z', DOUBLE, true);
export const precisions = [s, d, c, z];

/** The precision of the real arrays (ALPHA, RWORK, ...) that go with a precision. */
export const realOf = (precision) => (precision.Array === Float32Array ? s : d);

/** Declares the tests of `body(backend)` once per back end. */
export function describeEachBackend(title, body) {
  for (const backend of ['auto', 'js']) {
    describe(`${title} (${backend})`, () => {
      beforeAll(() => void lapack.configure({ backend }));
      afterAll(() => void lapack.configure({ backend: 'auto' }));
      body(backend);
    });
  }
}

/** Declares the tests of `body(precision, backend)` once per precision and back end. */
export function describeEachPrecision(title, body) {
  describeEachBackend(title, (backend) => {
    for (const precision of precisions) describe(precision.prefix, () => body(precision, backend));
  });
}

/** Hashes of all the bits that a routine returns for a seeded problem. */
import { seededRandom } from './random';

/** Each gives the arguments of a problem of order n, from makers of arrays. */
const PROBLEMS = {
  gemm: (n, { random }) => ['N', 'T', n, n, n, 0.75, random(), n, random(), n, -0.5, random(), n],
  geqrf: (n, { random, zeros, work }) => [n, n, random(), n, zeros(), ...work],
  // Tall, so that its products with vectors are large enough to wake workers.
  gebrd: (n, { random, zeros, work }) => [50 * n, n, random(50), 50 * n, zeros(), zeros(), zeros(), zeros(), ...work],
  gesdd: (n, { random, zeros, work, rwork }) => {
    return ['S', n, n, random(), n, zeros(), zeros(), n, zeros(), n, ...work, ...rwork, new Int32Array(8 * n)];
  },
  gesvd: (n, { random, zeros, work, rwork }) => {
    return ['S', 'S', n, n, random(), n, zeros(), zeros(), n, zeros(), n, ...work, ...rwork];
  },
  // It decides by logarithms whether to transpose.
  gejsv: (n, { random, zeros, rwork }) => [
    ...[...'CUVNTN', n, n, random(), n, zeros(), zeros(), n, zeros(), n],
    ...[...(rwork.length > 0 ? [Array(4).fill(0), 1e8] : []), zeros(), 1e8, new Int32Array(4)],
  ],
  ggsvd3: (n, { random, zeros, work, rwork }) => [
    ...['U', 'V', 'Q', n, n, n, new Int32Array(1), new Int32Array(1), random(), n, random(), n, zeros(), zeros()],
    ...[zeros(), n, zeros(), n, zeros(), n, ...work, ...rwork, new Int32Array(n)],
  ],
};

export const FINGERPRINTED = Object.keys(PROBLEMS);

/** `name` has its precision's letter. */
export function fingerprint(lapack, name, n) {
  const complex = 'cz'.includes(name[0]);
  const zeros = (squares = 1) =>
    new ('sc'.includes(name[0]) ? Float32Array : Float64Array)((complex ? 2 : 1) * squares * n * n);
  const next = seededRandom(n);
  const makers = {
    zeros,
    random: (squares) => zeros(squares).map(next),
    work: [[0, 0], 1e8],
    rwork: complex ? [zeros()] : [],
  };
  const args = PROBLEMS[name.slice(1)](n, makers);
  const info = lapack[name](...args);
  if (info) throw new Error(`${name} returned INFO = ${info}`);

  let hash = 0;
  for (const { buffer } of args.filter(ArrayBuffer.isView)) {
    const words = new Int32Array(buffer);
    for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i], 0x85ebca6b);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}

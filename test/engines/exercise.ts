/** A short run of the library, whose answer must be the same on every engine. */
import { FINGERPRINTED, fingerprint } from '../support/fingerprint';

/** Products that are large enough for threads. */
function products(lapack, n) {
  const [a, c] = [1, 0].map((value) => new Float64Array(n * n).fill(value));
  for (let i = 0; i < 4; i++) lapack.dgemm('N', 'N', n, n, n, 1, a, n, a, n, 1, c, n);
  return c.every((x) => x === 4 * n);
}

export async function exercise(lapack) {
  lapack.configure({ threads: 2 });
  const exact = [products(lapack, 500)];
  // Workers get time to start, and then the heap grows under them.
  await new Promise((resolve) => setTimeout(resolve, 500));
  exact.push(products(lapack, 500), products(lapack, 900));
  const { backend, threads } = lapack.runtimeInfo();

  const names = FINGERPRINTED.flatMap((routine) => [...'sdcz'].map((prefix) => prefix + routine));
  const bits = ['js', 'auto'].map((backend) => {
    lapack.configure({ backend, fma: false });
    return Object.fromEntries(names.map((name) => [name, fingerprint(lapack, name, 30)]));
  });
  return { backend, threads, exact, bits };
}

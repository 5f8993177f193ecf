/** Calls modes.f, once compile.sh has turned it into these bytes. It runs in Node and in a browser. */
import { callFortran, fortranImports, matrix, scalar, vector } from 'lapack-ts/fortran';

export async function analyse(bytes: BufferSource, job = 'Quiet', order = 3) {
  const { instance } = await WebAssembly.instantiate(bytes, {
    env: fortranImports((): WebAssembly.Exports => instance.exports),
  });
  const a = matrix('float64', 3, 3, Float64Array.of(-1, -4e3, 0, 2, -1e3, 1, 0, 1e3, 0.5));
  const [b, rest] = [Float64Array.of(1, 0, 2), vector('float64', 3)];
  const [n, lda, w] = [scalar('int32', order), scalar('int32', a.ld), scalar('float64', 2)];
  const [stable, gain, rcond] = [scalar('int32'), scalar('float64'), scalar('float64')];
  const verdict = [' '.repeat(12)];
  callFortran(instance.exports, 'modes', job, n, a, lda, b, w, stable, gain, rest, rcond, verdict);
  return {
    stable: stable.value,
    gain: gain.value,
    rest: [...rest.data],
    rcond: rcond.value,
    verdict: verdict[0].trimEnd(),
  };
}

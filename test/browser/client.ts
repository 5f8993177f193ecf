/** Runs in the browser, as a page's script and as its worker's: does what `library.browser.ts` asks. */
import * as lapack from 'lapack-ts';
import { svd } from 'lapack-ts/ndarray';

const memories = [];
const { Memory } = WebAssembly;
WebAssembly.Memory = function (descriptor) {
  memories.push(new Memory(descriptor));
  return memories.at(-1);
};

const columnMajor = (x) => {
  const [rows, cols] = x.shape;
  return Float64Array.from({ length: rows * cols }, (_, at) => x.get(at % rows, Math.floor(at / rows)));
};

const actions = {
  surroundings: () => ({
    worker: !('document' in self),
    isolated: self.crossOriginIsolated,
    sharedArrayBuffer: 'SharedArrayBuffer' in self,
  }),
  /** The size of the library's WebAssembly memory, or 0 without one. */
  heapBytes: () => memories.at(-1)?.buffer.byteLength ?? 0,
  /** Returns the arguments too, for the outputs among them. */
  call: (name, ...args) => ({ result: lapack[name](...args), args }),
  svd(rows) {
    const { U, S, Vh } = svd(rows);
    return { u: columnMajor(U), s: Array.from({ length: S.length }, (_, i) => S.get(i)), vt: columnMajor(Vh) };
  },
  /** The singular values of the matrix with elements x(i) y(j), which is too large to send. */
  valuesOfProduct(x, y) {
    const [m, n] = [x.length, y.length];
    const a = new Float64Array(m * n).map((_, at) => x[at % m] * y[Math.floor(at / m)]);
    const s = new Float64Array(n);
    return { info: lapack.dgesdd('N', m, n, a, m, s, null, 1, null, 1, [0], 1e6, null), s };
  },
};

const act = ([name, ...args]) => actions[name](...args);

if ('document' in self) {
  let worker;
  self.act = (request, inWorker) => {
    if (!inWorker) return act(request);
    worker ??= new Worker(import.meta.url, { type: 'module' });
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message ?? 'the worker did not load'));
      worker.postMessage(request);
    });
  };
} else {
  self.onmessage = ({ data }) => self.postMessage(act(data));
}

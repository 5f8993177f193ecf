/** numpy-ts is an ES module, which the synchronous benchmark cannot import. */
import { buildSync } from 'esbuild';
import { ROOT, load } from './library';

export interface NumpyArray {
  toArray(): number[];
  dispose?(): void;
}

interface Numpy {
  array(values: number[] | number[][]): NumpyArray;
  linalg: Record<string, (...operands: NumpyArray[]) => NumpyArray & Record<string, NumpyArray>>;
}

let numpy: Numpy | undefined;

export function loadNumpy(): Numpy {
  if (numpy) return numpy;
  const stdin = { contents: "export { array, linalg } from 'numpy-ts';", resolveDir: ROOT };
  const [{ text }] = buildSync({ stdin, bundle: true, platform: 'node', format: 'cjs', write: false }).outputFiles;
  const module = { exports: {} };
  new Function('module', 'require', text)(module, load);
  return (numpy = module.exports as Numpy);
}

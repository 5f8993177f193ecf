/** Does all the slow work. It answers each request `{ file, rank }` once; without a good file, it keeps its picture. */
import { runtimeInfo } from 'lapack-ts';
import { type Svd, factor, relativeError, truncate } from './low-rank';
import { drawPicture, readPicture } from './pictures';

export type Approximation = ReturnType<typeof approximate>;

let current: { name: string; original: ImageData; svd: Svd; svdTime: number };

function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function load(name: string, picture: ImageData) {
  const [svd, svdTime] = timed(() => factor(picture));
  current = { name, original: picture, svd, svdTime };
}

function approximate(wantedRank: number) {
  const { name, original, svd, svdTime } = current;
  const rank = Math.min(wantedRank, svd.s.length);
  const [data, productTime] = timed(() => truncate(svd, rank));
  return {
    name,
    rank,
    original,
    picture: new ImageData(data, original.width),
    values: svd.s,
    error: relativeError(svd, rank),
    perLayer: svd.m + svd.n,
    whole: svd.m * svd.n,
    svdTime,
    productTime,
    backend: runtimeInfo().backend,
  };
}

self.onmessage = async ({ data: { file, rank } }) => {
  let complaint = '';
  try {
    if (file) load(file.name, await readPicture(file));
  } catch (error) {
    complaint = (error as Error).message;
  }
  try {
    if (!current) load('Sunset', drawPicture());
    self.postMessage({ result: approximate(rank), complaint });
  } catch (error) {
    self.postMessage({ failure: (error as Error).message });
  }
};

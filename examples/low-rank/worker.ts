/** Does all the slow work. It answers each request `{ file, rank }` once; without a file, it keeps its picture. */
import { runtimeInfo } from 'lapack-ts';
import { type Svd, factor, relativeError, truncate } from './low-rank';
import { drawPicture, readPicture } from './pictures';

export type Approximation = ReturnType<typeof approximate>;

let current: { name: string; width: number; svd: Svd; svdTime: number };

function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function load(name: string, picture: ImageData) {
  const [svd, svdTime] = timed(() => factor(picture));
  current = { name, width: picture.width, svd, svdTime };
}

function approximate(wantedRank: number) {
  const { name, width, svd, svdTime } = current;
  const rank = Math.min(wantedRank, svd.s.length);
  const [data, productTime] = timed(() => truncate(svd, rank));
  return {
    name,
    rank,
    picture: new ImageData(data, width),
    values: svd.s,
    error: relativeError(svd, rank),
    storage: (rank * (svd.m + svd.n)) / (svd.m * svd.n),
    svdTime,
    productTime,
    backend: runtimeInfo().backend,
  };
}

self.onmessage = async ({ data: { file, rank } }) => {
  try {
    if (file) load(file.name, await readPicture(file));
    if (!current) load('Sunset', drawPicture());
    self.postMessage({ result: approximate(rank) });
  } catch (error) {
    self.postMessage({ failure: (error as Error).message });
  }
};

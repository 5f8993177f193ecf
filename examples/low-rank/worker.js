/** Does all the slow work. It answers each request `{ file, rank }` once; without a file, it keeps its picture. */
/* global self, ImageData */
import { runtimeInfo } from 'lapack-ts';
import { factor, relativeError, truncate } from './low-rank.js';
import { drawPicture, readPicture } from './pictures.js';

let current;

function timed(work) {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function load(name, picture) {
  const [svd, svdTime] = timed(() => factor(picture));
  current = { name, width: picture.width, svd, svdTime };
}

function approximate(wantedRank) {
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
    self.postMessage({ failure: error.message });
  }
};

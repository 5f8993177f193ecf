/**
 * The best approximations of a picture by matrices of low rank.
 *
 * Without their alpha, the pixels of an ImageData are already a column-major matrix: each row of the picture is a
 * column of 3 * width numbers.
 */
import { sgemm, sgesdd } from 'lapack-ts';

export type Svd = Record<'m' | 'n', number> & Record<'s' | 'u' | 'vt', Float32Array>;

const CHANNELS = 3;

/** Where element i of the matrix lies among the RGBA bytes. */
const byteOf = (i: number) => i + Math.floor(i / CHANNELS);

/** The thin SVD of a picture. Single precision is ample for 8 bits a channel. */
export function factor({ width, height, data }: ImageData): Svd {
  const [m, n] = [CHANNELS * width, height];
  const k = Math.min(m, n);
  const a = new Float32Array(m * n).map((_, i) => data[byteOf(i)]);
  const [s, u, vt, work] = [k, m * k, k * n, 1].map((length) => new Float32Array(length));
  const gesdd = (lwork: number) => sgesdd('S', m, n, a, m, s, u, m, vt, k, work, lwork, null);
  gesdd(-1);
  const info = gesdd(work[0]);
  if (info !== 0) throw new Error(`sgesdd returned INFO = ${info}`);
  return { m, n, s, u, vt };
}

/** The RGBA bytes of U S V^T with only the first `rank` singular values. */
export function truncate({ m, n, s, u, vt }: Svd, rank: number) {
  const us = u.subarray(0, m * rank).map((x, i) => x * s[Math.floor(i / m)]);
  const a = new Float32Array(m * n);
  sgemm('N', 'N', m, n, rank, 1, us, m, vt, s.length, 0, a, m);
  const data = new Uint8ClampedArray(byteOf(m * n)).fill(255);
  for (let i = 0; i < a.length; i++) data[byteOf(i)] = a[i];
  return data;
}

/** |A - A_rank| / |A| in the Frobenius norm, which the singular values give (Eckart and Young). */
export function relativeError({ s }: Svd, rank: number) {
  return s[0] === 0 ? 0 : Math.hypot(...s.subarray(rank)) / Math.hypot(...s);
}

import { rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import type { Matrix, RealVector } from '../../core/views';
import { writeValues } from '../../kernels/values';
import { mostSelected } from '../svd/method/selected/selection';
import {
  NO_VECTORS,
  bounds,
  keptTridiagonal,
  rangeFlag,
  robustWork,
  selectedResults,
  selectedScratch,
  supports,
  vectorJob,
} from './arguments';
import { byRepresentations, selectedPairs } from './method/methods';
import { type Selection, countOf, shareOut } from './method/selection';
import { readTridiagonal } from './method/tridiagonal';
import { asScalars, writeSupports } from './method/vectors';

export function stemr(
  jobz: 'V' | 'N',
  d: RealVector,
  e: RealVector,
  selection: Selection,
  w: RealVector,
  isuppz: Int32Array,
): { m: number; z: Matrix | null; info: number } {
  const { values, vectors, info } = selectedPairs(selection, byRepresentations)(readTridiagonal(d, e), jobz === 'V', 0);
  const z = vectors && asScalars(vectors);
  writeValues(values, w);
  if (z) writeSupports(z, isuppz);
  return { m: values.length, z, info };
}

/** Barlow and Demmel's scaled diagonal dominance, under which the elements fix each eigenvalue to all its digits. */
function isScaledDominant(d: RealVector, e: RealVector): boolean {
  for (let i = 0, above = 0; i < e.length; i++) {
    const below = Math.abs(e.get(i)) / Math.sqrt(Math.abs(d.get(i))) / Math.sqrt(Math.abs(d.get(i + 1)));
    if (!(above + below < 0.999)) return false;
    above = below;
  }
  return true;
}

/** The eigenvalues in (vl, vu], from the caller's own arrays. */
function countWithin(n: number, d: ArrayLike<number>, e: ArrayLike<number>, vl: number, vu: number): number {
  const t = {
    d: Float64Array.from({ length: n }, (_, i) => rounded(d[i])),
    e: Float64Array.from({ length: n - 1 }, (_, i) => rounded(e[i])),
  };
  return countOf(shareOut(t, { range: 'V', vl, vu, il: 0, iu: 0 }, 0));
}

routine(
  { s: 'sstemr', d: 'dstemr', c: 'cstemr', z: 'zstemr' },
  'Selected eigenvalues and eigenvectors of a real symmetric tridiagonal matrix, by multiple relatively robust representations.',
)
  .with(vectorJob)
  .with(rangeFlag)
  .with(keptTridiagonal)
  .with(bounds)
  .with(selectedResults)
  .integer('nzc', 'The columns that Z has room for, or -1 to ask in z(1) how many it needs.')
  .queries(({ nzc }) => nzc === -1)
  .answers('z', ({ jobz, range, n, il, iu }) => [jobz === 'V' ? mostSelected(range, n, il, iu) : 0], {
    when: ({ jobz, range, nzc }) => nzc === -1 && (jobz === 'N' || range !== 'V'),
  })
  .answers('z', ({ n, d, e, vl, vu }) => [countWithin(n, d, e, vl, vu)], {
    when: ({ jobz, range, nzc }) => nzc === -1 && jobz === 'V' && range === 'V',
  })
  .require(
    'nzc',
    ({ jobz, range, n, d, e, vl, vu, il, iu, nzc }) =>
      nzc >=
      (jobz === 'N' ? 0 : range === 'V' && nzc < n ? countWithin(n, d, e, vl, vu) : mostSelected(range, n, il, iu)),
    'at least the number of vectors',
  )
  .with(supports)
  .updated(
    'tryrac',
    'boolean',
    'If true, it becomes false unless T is known to define its eigenvalues to high relative accuracy. The results are the same either way.',
  )
  .with(robustWork)
  .info(NO_VECTORS)
  .with(selectedScratch)
  .runs(({ jobz, range, d, e, vl, vu, il, iu, w, isuppz, tryrac }) =>
    Object.assign(stemr(jobz, d, e, { range, vl, vu, il, iu }, w, isuppz), {
      tryrac: tryrac && isScaledDominant(d, e),
    }),
  );

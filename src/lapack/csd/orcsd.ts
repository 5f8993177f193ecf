import { routine } from '../../core/routine';
import { WIDTH } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { clone } from '../../kernels/copy';
import { anglesAndFactors, driverWork, fourBlocks, jobs, layout, partition, rightJob, signs } from './arguments';
import { bbcsd } from './bbcsd';
import type { BlockForm } from './method/angles';
import { diagonalizeBlocks } from './method/by-svd';
import { byColumnsOfAll, factorsOf, moveBehind } from './method/factors';
import { type Outcome, report } from './method/outcome';
import { type Factors, startReduction } from './method/reduction';
import { Reflectors } from './method/reflectors';
import { flipSigns, orbdb } from './orbdb';

/** Transposing X and exchanging its blocks both keep the form of the middle factor, but for the place of its signs. */
function orcsd([x11, x12, x21, x22]: Matrix[], hasOtherSigns: boolean, [u1, u2, w1, w2]: Factors): Outcome {
  if (Math.min(x11.rows, x22.rows) < Math.min(x11.cols, x22.cols)) {
    const transposed = [x11, x21, x12, x22].map((x) => x.transposed());
    return orcsd(transposed, !hasOtherSigns, [w1, w2, u1, u2]);
  }
  if (x22.cols < x11.cols) return orcsd([x22, x21, x12, x11], !hasOtherSigns, [u2, u1, w2, w1]);
  const blocks = [x11, x12, x21, x22].map((x) => (x.rowStride === WIDTH ? x : clone(x)));
  if (hasOtherSigns) flipSigns(blocks);
  return byColumnsOfAll([u1, u2, w1, w2], (factors) => {
    const form = diagonalizeBlocks(blocks, factors) ?? bidiagonalize(blocks, factors);
    const info = bbcsd(form, factors);
    moveBehind(factors[1], x11.cols);
    moveBehind(factors[3], x11.rows);
    return { form, info };
  });
}

function bidiagonalize(blocks: Matrix[], factors: Factors): BlockForm {
  const [x11, x12, x21] = blocks;
  const reduction = startReduction(x11, x21, factors);
  const q2 = new Reflectors(x12.cols, factors[3]);
  orbdb(blocks, reduction, q2);
  for (const reflectors of [reduction.p1, reduction.p2, reduction.q1, q2]) reflectors.multiplyOut();
  return reduction;
}

routine(
  { s: 'sorcsd', d: 'dorcsd', c: 'cuncsd', z: 'zuncsd' },
  'The CS decomposition [X11 X12; X21 X22] = diag(U1, U2) [D11 D12; D21 D22] diag(V1, V2)^H of a unitary matrix.',
)
  .remarks(
    'In blocks, D11 = diag(I, C, 0), D12 = diag(0, -S, -I), D21 = diag(0, S, I) and D22 = diag(I, C, 0). C = diag(cos theta) and S = diag(sin theta) have the order r = min(p, m - p, q, m - q); the identities and the rectangles of zeros fill the rest.',
  )
  .with(jobs)
  .with(rightJob)
  .with(layout)
  .with(signs)
  .with(partition)
  .with(fourBlocks('; afterwards undefined.', false))
  .finite('x11')
  .finite('x12')
  .finite('x21')
  .finite('x22')
  .with(anglesAndFactors)
  .matrix('v2t', 'ldv2t', 'out', ({ m, q }) => [m - q, m - q], 'V2^H.', {
    job: ({ jobv2t }) => jobv2t === 'Y',
    whole: true,
    leastLd: ({ jobv2t, m, q }) => (jobv2t === 'Y' ? m - q : 0),
  })
  .with(driverWork)
  .scratch(({ m }) => 5 * m * m)
  .runs(({ trans, signs, m, x11, x12, x21, x22, theta, u1, u2, v1t, v2t, reals }) => {
    const blocks = [x11, x12, x21, x22].map((x) => (trans === 'T' ? x.transposed() : x));
    return report(orcsd(blocks, signs === 'O', factorsOf(trans === 'T', [u1, u2, v1t, v2t])), m, theta, reals);
  });

import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { anglesAndFactors, driverWork, jobs, partition, twoBlocks } from './arguments';
import { bbcsd } from './bbcsd';
import type { BlockForm } from './method/angles';
import { diagonalizeLeftBlocks } from './method/by-svd';
import { byColumnsOfAll, factorsOf, moveBehind } from './method/factors';
import { type Outcome, report } from './method/outcome';
import { type Factors, startReduction } from './method/reduction';
import { orbdb1 } from './orbdb1';
import { orbdb2 } from './orbdb2';
import { orbdb3 } from './orbdb3';
import { orbdb4 } from './orbdb4';

function orcsd2by1(x11: Matrix, x21: Matrix, factors: Factors): Outcome {
  const [u1, u2, w1] = factors;
  const r = Math.min(x11.rows, x21.rows, x11.cols, x11.rows + x21.rows - x11.cols);
  // Each reduction leaves the blocks of bbcsd for X as orcsd would transpose and exchange it, and the factors follow.
  const { reduce, roles } = [
    { dimension: x11.cols, reduce: orbdb1, roles: [u1, u2, w1, null] },
    { dimension: x11.rows, reduce: orbdb2, roles: [w1, null, u1, u2] },
    { dimension: x21.rows, reduce: orbdb3, roles: [null, w1, u2, u1] },
    { dimension: r, reduce: orbdb4, roles: [u2, u1, null, w1] },
  ].find(({ dimension }) => dimension === r)!;
  const bidiagonalize = (): BlockForm => {
    const reduction = startReduction(x11, x21, factors);
    reduce(x11, x21, reduction);
    for (const reflectors of [reduction.p1, reduction.p2, reduction.q1]) reflectors.multiplyOut();
    return reduction;
  };
  const form = (r === x11.cols ? diagonalizeLeftBlocks(x11, x21, factors) : null) ?? bidiagonalize();
  const info = bbcsd(form, roles);

  const diagonal = Math.min(x11.rows, x11.cols);
  if (diagonal === r) moveBehind(u2, x11.cols);
  else for (const factor of [u1, w1]) moveBehind(factor, r, diagonal);
  return { form, info };
}

routine(
  { s: 'sorcsd2by1', d: 'dorcsd2by1', c: 'cuncsd2by1', z: 'zuncsd2by1' },
  'The CS decomposition (X11; X21) = diag(U1, U2) (D11; D21) V1^H of a matrix with orthonormal columns.',
)
  .remarks(
    'In blocks, D11 = diag(I, C, 0) and D21 = diag(0, S, I). C = diag(cos theta) and S = diag(sin theta) have the order r = min(p, m - p, q, m - q), the first identity max(q + p - m, 0) and the second max(q - p, 0).',
  )
  .with(jobs)
  .with(partition)
  .with(twoBlocks('; afterwards undefined.', false))
  .finite('x11')
  .finite('x21')
  .with(anglesAndFactors)
  .with(driverWork)
  .runs(({ m, x11, x21, theta, u1, u2, v1t, reals }) => {
    const outcome = byColumnsOfAll(factorsOf(false, [u1, u2, v1t]), (factors) => orcsd2by1(x11, x21, factors));
    return report(outcome, m, theta, reals);
  });

import { columnCount, dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { wideShape } from '../../lapack/qr/arguments';
import { applyInBlocks } from '../../lapack/qr/ormqr';
import { factoredSystem } from './arguments';
import { leastNorm } from './method/full-rank';
import { solveScaled } from './method/scaling';

routine(
  { s: 'sgelqs', d: 'dgelqs', c: 'cgelqs', z: 'zgelqs' },
  'Finds the least X with A X = B, given the LQ factorization of a wide A from gelqf. It does not test for singularity.',
)
  .with(dimensions)
  .with(wideShape)
  .with(columnCount)
  .with(factoredSystem)
  .info()
  .runs(({ m, n, a, tau, b }) =>
    solveScaled(m, n, 0, b, () =>
      leastNorm((adjoint, c) => applyInBlocks(adjoint, a.adjoint(), tau, c), a.adjoint(), b),
    ),
  );

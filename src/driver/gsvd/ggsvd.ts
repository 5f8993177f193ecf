import { routine } from '../../core/routine';
import { decomposition } from '../../lapack/gsvd/arguments';
import { ggsvd3, sorting } from './ggsvd3';

routine(
  { s: 'sggsvd', d: 'dggsvd', c: 'cggsvd', z: 'zggsvd' },
  'The generalized SVD U^H A Q = D1 (0 R), V^H B Q = D2 (0 R). LAPACK has replaced it with ggsvd3; here both give the same result.',
)
  .with(decomposition)
  .with(sorting)
  .runs(({ a, b, alpha, beta, u, v, q, iwork }) => ggsvd3({ a, b, u, v, q }, { alpha, beta }, iwork));

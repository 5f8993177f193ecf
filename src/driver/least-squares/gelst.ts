import { routine } from '../../core/routine';
import { ZERO_PIVOT, fullRankSystem, fullRankWork } from './arguments';
import { householderQr, solveFullRank } from './method/full-rank';

routine(
  { s: 'sgelst', d: 'dgelst', c: 'cgelst', z: 'zgelst' },
  'Solves an overdetermined or underdetermined system op(A) X = B of full rank, with Q in compact WY form.',
)
  .remarks('Here it is the same as gels, which applies its reflectors in that form wherever that pays.')
  .with(fullRankSystem)
  .with(fullRankWork)
  .info(ZERO_PIVOT)
  .runs(({ trans, a, b }) => ({ info: solveFullRank(householderQr, trans !== 'N', a, b) }));

import { routine } from '../../core/routine';
import { solvedInPlace, vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allVectors, vectorScratch } from './arguments';
import { ofTridiagonal } from './method/reductions';
import { solveAll } from './method/solve';

routine({ s: 'sstev', d: 'dstev' }, `${ALL} of a symmetric tridiagonal matrix.`)
  .with(vectorJob)
  .with(solvedInPlace('increasing'))
  .with(allVectors)
  .workspace('work')
  .info(FAILED)
  .skips(({ n }) => n === 0)
  .with(vectorScratch)
  .runs(({ jobz, d, e }) => solveAll(ofTridiagonal(d, e), jobz, d));

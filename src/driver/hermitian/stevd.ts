import { routine } from '../../core/routine';
import { solvedInPlace, vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allVectors, divisionLists, vectorScratch } from './arguments';
import { ofTridiagonal } from './method/reductions';
import { solveAll } from './method/solve';

routine({ s: 'sstevd', d: 'dstevd' }, `${ALL} of a symmetric tridiagonal matrix, by divide and conquer.`)
  .with(vectorJob)
  .with(solvedInPlace('increasing'))
  .with(allVectors)
  .workspace('work')
  .workSize('lwork', 'work', ({ jobz, n }) => (n > 1 && jobz === 'V' ? 1 + 4 * n + n * n : 1))
  .with(divisionLists)
  .info(FAILED)
  .skips(({ n }) => n === 0)
  .with(vectorScratch)
  .runs(({ jobz, d, e }) => solveAll(ofTridiagonal(d, e), jobz, d));

import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import { accumulated, accumulation, activeRange, eigenvalues, pencilOrder, schurFormat, started } from './arguments';
import { type Eigenvalues, normalizeDiagonal } from './method/eigenvalues';
import { QzIteration } from './method/iteration';
import type { Pencil } from './method/pencil';
import { ModeratedPair } from './method/scaling';

/**
 * The Schur form of a moderate pencil that is Hessenberg-triangular from `start` to `end`, and triangular elsewhere;
 * unless `whole`, only its diagonal blocks. Returns 0, or the row from which on the form is reached.
 */
export function iterateToSchurForm(pencil: Pencil, start: number, end: number, whole: boolean): number {
  const stack = mark();
  const info = new QzIteration(pencil, start, end, whole).run();
  release(stack);
  normalizeDiagonal(pencil, info);
  return info;
}

function hgeqz(pencil: Pencil, start: number, end: number, whole: boolean, values: Eigenvalues): number {
  for (let j = 1; j < pencil.a.rows; j++) if (j <= start || j >= end) pencil.a.set(j, j - 1, ZERO);
  const moderated = new ModeratedPair(pencil);
  const info = iterateToSchurForm(pencil, start, end, whole);
  moderated.readEigenvalues(values, info);
  moderated.restore();
  return info;
}

routine(
  { s: 'shgeqz', d: 'dhgeqz', c: 'chgeqz', z: 'zhgeqz' },
  'Computes the eigenvalues of a Hessenberg-triangular pair (H, T), and its Schur form (Q^H H Z, Q^H T Z), by the QZ iteration.',
)
  .with(schurFormat)
  .flag('job', 'ES', "Only the eigenvalues ('E'), or the Schur form too ('S').")
  .with(accumulation)
  .with(pencilOrder)
  .with(activeRange)
  .matrix('h', 'ldh', 'inout', ({ n }) => [n, n], "H; afterwards its Schur form, or with 'E' its diagonal blocks.", {
    part: () => 'H',
    leastLd: ({ n }) => n,
  })
  .finite('h')
  .matrix('t', 'ldt', 'inout', ({ n }) => [n, n], 'The same for T.', { part: () => 'U', leastLd: ({ n }) => n })
  .finite('t')
  .with(eigenvalues)
  .with(accumulated)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, n))
  .workspace('rwork', 'real', { only: 'complex' })
  .info('i > 0 if the iteration has not converged; the eigenvalues after the first i are right.')
  .runs(({ job, compq, compz, ilo, ihi, h, t, alpha, beta, q, z }) => ({
    info: hgeqz({ a: h, b: t, q: started(compq, q), z: started(compz, z) }, ilo - 1, ihi, job === 'S', { alpha, beta }),
  }));

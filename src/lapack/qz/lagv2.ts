import { routine } from '../../core/routine';
import { re } from '../../core/scalar';
import { copy } from '../../kernels/copy';
import { type Eigenvalues, readEigenvalues } from './method/eigenvalues';
import { Equivalence } from './method/equivalence';
import { type Pair, detach } from './method/pencil';
import { standardize } from './method/two-by-two';

function lagv2(pair: Pair, values: Eigenvalues): Record<'csl' | 'snl' | 'csr' | 'snr', number> {
  const form = detach(pair);
  const pencil = new Equivalence(form);
  standardize(pencil, 0);
  pencil.flush();
  readEigenvalues(form, values);
  copy(form.a, pair.a);
  copy(form.b, pair.b);
  const { q, z } = form;
  return { csl: re(q.get(0, 0)), snl: re(q.get(1, 0)), csr: re(z.get(0, 0)), snr: re(z.get(1, 0)) };
}

routine(
  { s: 'slagv2', d: 'dlagv2' },
  'Computes the generalized Schur form [csl snl; -snl csl] (A, B) [csr -snr; snr csr] of a 2 x 2 pair.',
)
  .remarks(
    'With real eigenvalues both matrices become upper triangular. With complex ones B becomes diagonal, with |B(1,1)| >= |B(2,2)| > 0.',
  )
  .matrix('a', 'lda', 'inout', () => [2, 2], 'A; afterwards its Schur form.')
  .matrix('b', 'ldb', 'inout', () => [2, 2], 'The same for the upper triangular B.', {
    part: () => 'U',
    storedPart: () => 'A',
  })
  .splitVector('alpha', ['alphar', 'alphai'], 'out', () => 2, 'The numerators of the eigenvalues.')
  .vector('beta', 'out', () => 2, 'The denominators, which may be 0.')
  .output('csl', 'real', 'The cosine of the left rotation.')
  .output('snl', 'real', 'Its sine.')
  .output('csr', 'real', 'The cosine of the right rotation.')
  .output('snr', 'real', 'Its sine.')
  .runs(({ a, b, alpha, beta }) => lagv2({ a, b }, { alpha, beta }));

import { routine } from '../../core/routine';
import { COMPLEX, ONE, abs, conj, mulReal, phase, re } from '../../core/scalar';
import { twoByTwo } from './arguments';
import { diagonalize } from './method/two-by-two';

routine(
  { s: 'slaev2', d: 'dlaev2', c: 'claev2', z: 'zlaev2' },
  'The eigenvalues and eigenvectors of the matrix [a b; conj(b) c].',
)
  .with(twoByTwo)
  .output('cs1', 'real', 'The first element of the unit vector of rt1.')
  .output('sn1', 'scalar', 'The second. The vector of rt2 is (-conj(sn1), cs1).')
  .inPlace()
  .runs(({ a, b, c }) => {
    const { rt1, rt2, cs1, sn1 } = diagonalize(re(a), COMPLEX ? abs(b) : re(b), re(c));
    return { rt1, rt2, cs1, sn1: mulReal(COMPLEX ? conj(phase(b)) : ONE, sn1) };
  });

import { exponent, powerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import { ONE, type Scalar, ZERO, abs, add, div, divReal, isZero, mul, mulReal, neg, sub } from '../../core/scalar';
import { squareRoot } from '../../core/square-root';

interface Eigensystem {
  rt1: Scalar;
  rt2: Scalar;
  evscal: Scalar;
  cs1: Scalar | undefined;
  sn1: Scalar;
}

/** An eigenvector (1, t) with a smaller |1 + t^2|^(1/2) is too close to isotropic to be normalized. */
const LEAST_NORM = 0.1;

function laesy(a: Scalar, b: Scalar, c: Scalar): Eigensystem {
  if (isZero(b)) {
    const [rt1, rt2, cs1, sn1] = abs(a) < abs(c) ? [c, a, ZERO, ONE] : [a, c, ONE, ZERO];
    return { rt1, rt2, evscal: ONE, cs1, sn1 };
  }
  const mean = add(mulReal(a, 0.5), mulReal(c, 0.5));
  const half = sub(mulReal(a, 0.5), mulReal(c, 0.5));
  const principal = rootOfSquares(half, b);
  const root = abs(add(mean, principal)) < abs(sub(mean, principal)) ? neg(principal) : principal;
  // (root - half) (root + half) = b^2, and only one of the two can cancel.
  const [difference, sum] = [sub(root, half), add(root, half)];
  const slope = abs(difference) < abs(sum) ? div(b, sum) : div(difference, b);
  const norm = rootOfSquares(ONE, slope);
  const [rt1, rt2] = [add(mean, root), sub(mean, root)];
  if (abs(norm) < LEAST_NORM) return { rt1, rt2, evscal: ZERO, cs1: undefined, sn1: slope };
  return { rt1, rt2, evscal: div(ONE, norm), cs1: div(ONE, norm), sn1: div(slope, norm) };
}

/** The principal root of x^2 + y^2, without needless overflow or underflow. */
function rootOfSquares(x: Scalar, y: Scalar): Scalar {
  const unit = powerOfTwo(exponent(Math.max(abs(x), abs(y))));
  const [u, v] = [divReal(x, unit), divReal(y, unit)];
  return mulReal(squareRoot(add(mul(u, u), mul(v, v))), unit);
}

routine({ c: 'claesy', z: 'zlaesy' }, 'The eigenvalues and eigenvectors of the complex symmetric matrix [a b; b c].')
  .scalar('a', 'Element (1,1).')
  .scalar('b', 'Elements (1,2) and (2,1).')
  .scalar('c', 'Element (2,2).')
  .output('rt1', 'scalar', 'The eigenvalue of larger modulus.')
  .output('rt2', 'scalar', 'The other one.')
  .output(
    'evscal',
    'scalar',
    'The factor that has normalized the eigenvector; 0 if the matrix is too nearly defective for that.',
  )
  .output('cs1', 'scalar', 'Unless evscal is 0, (cs1, sn1) is the eigenvector of rt1, with cs1^2 + sn1^2 = 1.')
  .output('sn1', 'scalar', 'Its second element.')
  .inPlace()
  .runs(({ a, b, c }) => laesy(a, b, c));

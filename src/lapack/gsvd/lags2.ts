import { exponent, powerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import { type Scalar, abs, abs1, add, conj, mulReal, neg, phase, scalar, sub } from '../../core/scalar';
import { lartg } from '../../aux/rotations/lartg';
import { lasv2 } from '../../aux/rotations/lasv2';

/** U, V and Q, each of the form [cs sn; -conj(sn) cs]. */
export interface PairRotations {
  csu: number;
  snu: Scalar;
  csv: number;
  snv: Scalar;
  csq: number;
  snq: Scalar;
}

/**
 * The GSVD of two 2 x 2 triangles, after Bai and Demmel, "Computing the generalized singular value decomposition".
 * U^H A Q and V^H B Q are triangles of the other kind, with parallel rows. a2 and b2 lie off the diagonal.
 */
export function lags2(
  upper: boolean,
  a1: number,
  a2: Scalar,
  a3: number,
  b1: number,
  b2: Scalar,
  b3: number,
): PairRotations {
  // The rotations do not depend on the scale of A or of B.
  const x = toUnit(Math.max(Math.abs(a1), abs1(a2), Math.abs(a3)));
  const y = toUnit(Math.max(Math.abs(b1), abs1(b2), Math.abs(b3)));
  a1 *= factorFor(Math.abs(a1), x);
  a2 = mulReal(a2, factorFor(abs1(a2), x));
  a3 *= factorFor(Math.abs(a3), x);
  b1 *= factorFor(Math.abs(b1), y);
  b2 = mulReal(b2, factorFor(abs1(b2), y));
  b3 *= factorFor(Math.abs(b3), y);
  if (upper) return rotationsOfUpper(a1, a2, a3, b1, b2, b3);
  // With its rows and columns reversed, a lower triangle is an upper one.
  const mirrored = rotationsOfUpper(a3, a2, a1, b3, b2, b1);
  mirrored.snu = neg(conj(mirrored.snu));
  mirrored.snv = neg(conj(mirrored.snv));
  mirrored.snq = neg(conj(mirrored.snq));
  return mirrored;
}

function toUnit(size: number): number {
  return size === 0 || (size > 1e-30 && size < 1e30) ? 1 : powerOfTwo(Math.min(-exponent(size), 1023));
}

/** Drops a negligible element whose products would underflow: their few digits could decide the rotations. */
function factorFor(size: number, factor: number): number {
  return size * factor < 1e-270 ? 0 : factor;
}

function rotationsOfUpper(a1: number, a2: Scalar, a3: number, b1: number, b2: Scalar, b3: number): PairRotations {
  // The singular vectors of A adj(B), which a phase makes real, make the rows of A and B parallel.
  const corner = sub(mulReal(a2, b1), mulReal(b2, a1));
  const turn = phase(corner);
  let { csl, snl, csr, snr } = lasv2(a1 * b3, abs(corner), a3 * b1);
  if (Math.abs(csl) < Math.abs(snl) && Math.abs(csr) < Math.abs(snr)) {
    // The smaller angles keep the rows in their places, which the Jacobi iteration needs to converge.
    [csl, snl, csr, snr] = [snl, -csl, snr, -csr];
  }

  // Q clears the end of the first row of both. It is taken from the row that suffered less from cancellation.
  const endOfA = add(mulReal(a2, csl), mulReal(turn, snl * a3));
  const endOfB = add(mulReal(b2, csr), mulReal(turn, snr * b3));
  const sizeOfA = Math.abs(csl * a1) + abs1(endOfA);
  const sizeOfB = Math.abs(csr * b1) + abs1(endOfB);
  const doubtOfA = (Math.abs(csl) * abs1(a2) + Math.abs(snl * a3)) / sizeOfA;
  const doubtOfB = (Math.abs(csr) * abs1(b2) + Math.abs(snr * b3)) / sizeOfB;
  const fromA = sizeOfA !== 0 && (sizeOfB === 0 || doubtOfA <= doubtOfB);
  const { c, s } = fromA ? lartg(scalar(-csl * a1), conj(endOfA)) : lartg(scalar(-csr * b1), conj(endOfB));
  return { csu: csl, snu: mulReal(turn, -snl), csv: csr, snv: mulReal(turn, -snr), csq: c, snq: s };
}

routine(
  { s: 'slags2', d: 'dlags2', c: 'clags2', z: 'zlags2' },
  'Finds rotations U, V and Q, each [cs sn; -conj(sn) cs], for which U^H A Q and V^H B Q have parallel rows and are triangles of the other kind than the 2 x 2 A and B.',
)
  .boolean('upper', 'Whether A and B are upper or lower triangular.')
  .real('a1', 'The first diagonal element of A.')
  .scalar('a2', 'The element of A off the diagonal.')
  .real('a3', 'The second diagonal element of A.')
  .real('b1', 'The first diagonal element of B.')
  .scalar('b2', 'The element of B off the diagonal.')
  .real('b3', 'The second diagonal element of B.')
  .output('csu', 'real', 'The cosine of U.')
  .output('snu', 'scalar', 'The sine of U.')
  .output('csv', 'real', 'The cosine of V.')
  .output('snv', 'scalar', 'The sine of V.')
  .output('csq', 'real', 'The cosine of Q.')
  .output('snq', 'scalar', 'The sine of Q.')
  .inPlace()
  .runs(({ upper, a1, a2, a3, b1, b2, b3 }) => lags2(upper, a1, a2, a3, b1, b2, b3));

import { copySign, hypot } from '../../core/floats';
import { routine } from '../../core/routine';
import { type SingularValuePair, las2, triangle } from './las2';

/** [csl snl; -snl csl] [f g; 0 h] [csr -snr; snr csr] = diag(ssmax, ssmin), where the two values have signs. */
export interface TriangleSvd extends SingularValuePair {
  snr: number;
  csr: number;
  snl: number;
  csl: number;
}

/** The SVD of [f g; 0 h] after Demmel and Kahan: no step cancels, so every output is right to a few ulps. */
export function lasv2(f: number, g: number, h: number): TriangleSvd {
  if (Math.abs(h) > Math.abs(f)) {
    // Reflection in the antidiagonal exchanges f with h, and left with right.
    const { ssmin, ssmax, snr, csr, snl, csl } = lasv2(h, g, f);
    return { ssmin, ssmax, snr: csl, csr: snl, snl: csr, csl: snr };
  }
  if (g === 0) return { ssmin: h, ssmax: f, snr: 0, csr: 1, snl: 0, csl: 1 };
  if (Math.abs(f / g) < 1e-17) {
    const ssmin = copySign(las2(f, g, h).ssmin, Math.sign(f) * Math.sign(g) * h);
    return { ssmin, ssmax: g, snr: 1, csr: f / g, snl: h / g, csl: 1 };
  }

  // In units of f: `sum` and `difference` are those of the singular values.
  const slope = g / f;
  const gap = Math.abs(f) === Infinity ? 1 : (Math.abs(f) - Math.abs(h)) / Math.abs(f);
  const sum = hypot(2 - gap, slope);
  const difference = hypot(gap, slope);
  const growth = (sum + difference) / 2;
  // The right tangent is (growth^2 - 1) / slope, with growth - 1 written as a sum of positive terms.
  let steep = slope / (difference + gap);
  if (gap === 0) steep = copySign(1, slope);
  // A small gap would magnify what the slope has lost to underflow.
  else if (Math.abs(slope) < 1e-290) steep = g / (f - copySign(h, f)) / 2;
  const tangent = ((slope / (sum + 2 - gap) + steep) * (1 + growth)) / 2;
  const csr = 1 / hypot(1, tangent);
  const snr = tangent * csr;
  return {
    ssmin: h / growth,
    ssmax: f * growth,
    snr,
    csr,
    snl: ((h / f) * snr) / growth,
    csl: (csr + snr * slope) / growth,
  };
}

routine(
  { s: 'slasv2', d: 'dlasv2' },
  'The SVD [csl snl; -snl csl] [f g; 0 h] [csr -snr; snr csr] = diag(ssmax, ssmin), to high relative accuracy.',
)
  .with(triangle)
  .output('ssmin', 'real', 'The smaller singular value, with a sign.')
  .output('ssmax', 'real', 'The larger singular value, with a sign.')
  .output('snr', 'real', 'The sine of the right rotation.')
  .output('csr', 'real', 'Its cosine.')
  .output('snl', 'real', 'The sine of the left rotation.')
  .output('csl', 'real', 'Its cosine.')
  .runs(({ f, g, h }) => lasv2(f, g, h));

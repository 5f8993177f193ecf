import { COMPLEX } from './build';
import { pair } from './lanes';

function inwards(size: f64): f64 {
  return size > 1e307 ? 0.25 : size < 1e-290 ? 8.112963841460668e31 : 1; // 2^106
}

/** x / y in every element of a vector, as `div` of core/scalar computes it. */
export function quotient(xRe: f64, xIm: f64, yRe: f64, yIm: f64): v128 {
  if (!COMPLEX || yIm === 0) return pair(xRe / yRe, xIm / yRe);
  const xScale = inwards(abs(xRe) + abs(xIm)),
    yScale = inwards(abs(yRe) + abs(yIm));
  // Multiplying both by -i makes the real part of y the larger.
  const turns = abs(yIm) > abs(yRe);
  const a = (turns ? xIm : xRe) * xScale,
    b = (turns ? -xRe : xIm) * xScale,
    c = (turns ? yIm : yRe) * yScale,
    d = (turns ? -yRe : yIm) * yScale;
  const ratio = d / c,
    divisor = c + d * ratio,
    undo = yScale / xScale;
  return pair(((a + b * ratio) / divisor) * undo, ((b - a * ratio) / divisor) * undo);
}

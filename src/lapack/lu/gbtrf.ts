import type { Band } from '../../core/band';
import { routine } from '../../core/routine';
import { reachOf } from '../../kernels/elimination';
import { interchangeRows } from '../../kernels/interchanges';
import { asDenseBlock } from '../refinement/method/bands';
import { factoredBand } from './arguments';
import { gbtf2, makeRoomForFill } from './gbtf2';
import { applyPanel, getrf } from './getrf';
import { BAND_LU_PANEL, BAND_LU_WHOLE } from './tuning';

/**
 * Factors a band that has `below` more superdiagonals than the matrix, as room for fill. Returns 0, or the first step,
 * counted from 1, whose pivot is zero.
 */
export function gbtrf(a: Band, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  if (steps === 0) return 0;
  if (Math.min(a.below, steps) <= BAND_LU_WHOLE) return gbtf2(a, pivots);
  makeRoomForFill(a);
  let info = 0;
  const width = a.below < 8 * BAND_LU_PANEL ? BAND_LU_PANEL : 4 * BAND_LU_PANEL;
  for (let j = 0; j < steps; j += width) {
    const zero = eliminatePanel(a, j, Math.min(width, steps - j), pivots);
    info ||= zero && j + zero;
  }
  return info;
}

/** The steps from j on, as many as the panel is wide. */
function eliminatePanel(a: Band, j: number, width: number, pivots: Int32Array): number {
  const height = Math.min(a.rows - j, width + a.below);
  const own = pivots.subarray(j, j + width);
  const zero = asDenseBlock(a, [j, j, height, width], (panel) => {
    const info = getrf(panel, own);
    const earlier = reachOf(pivots, j, a.below, a.above - a.below, a.cols);
    const reach = Math.max(earlier, j + reachOf(own, width, width, a.above - a.below, a.cols - j));
    // From this column on, the first row of the panel lies outside the band.
    const edge = Math.min(reach, j + a.above + 1);
    applyPanel(panel, own, a.block(j, j + width, height, edge - j - width));
    if (edge < reach) asDenseBlock(a, [j, edge, height, reach - edge], (corner) => applyPanel(panel, own, corner));
    // Back to where their own steps left them, the multipliers fit into the band.
    for (let k = 1; k < width; k++) interchangeRows(panel.sliceColumns(k - 1, k), k + 1, width, own, -1);
    return info;
  });
  for (let k = 0; k < width; k++) own[k] += j;
  return zero;
}

routine({ s: 'sgbtrf', d: 'dgbtrf', c: 'cgbtrf', z: 'zgbtrf' }, 'Factors a band matrix with partial pivoting.')
  .with(factoredBand)
  .blocked(BAND_LU_PANEL, BAND_LU_WHOLE)
  .runs(({ ab, ipiv }) => ({ info: gbtrf(ab, ipiv) }));

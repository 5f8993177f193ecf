import { gemm } from '../../blas/level3/gemm';
import { splitPoint } from '../../blas/level3/method/triangular';
import type { Band } from '../../core/band';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE } from '../../core/scalar';
import { TRIANGLE_LEAF } from '../../core/tuning';
import type { Matrix } from '../../core/views';
import { factorBandColumns } from '../../kernels/cholesky';
import { asDenseBlock } from '../refinement/method/bands';
import { DEFINITE } from './arguments';
import { asLowerBand, factoredBandTriangle } from './pbtf2';
import { factorPanel } from './potrf';
import { BAND_CHOLESKY_PANEL, BAND_CHOLESKY_WHOLE } from './tuning';

/** Subtracts X X^H from the lower triangle of the block of A that starts at (j, j), by halves. */
function subtractGram(x: Matrix, a: Band, j: number): void {
  const n = x.rows;
  if (n <= TRIANGLE_LEAF) return asDenseBlock(a, [j, j, n, n], (block) => gemm(MINUS_ONE, x, x.adjoint(), ONE, block));
  const half = splitPoint(n);
  const [top, bottom] = [x.sliceRows(0, half), x.from(half, 0)];
  subtractGram(top, a, j);
  gemm(MINUS_ONE, bottom, top.adjoint(), ONE, a.block(j + half, j, n - half, half));
  subtractGram(bottom, a, j + half);
}

function factorByPanels(a: Band): number {
  for (let j = 0; j < a.cols; j += BAND_CHOLESKY_PANEL) {
    const width = Math.min(BAND_CHOLESKY_PANEL, a.cols - j);
    const info = asDenseBlock(a, [j, j, Math.min(a.rows - j, width + a.below), width], (panel) => {
      const failure = factorPanel(panel);
      if (failure === 0) subtractGram(panel.from(width, 0), a, j + width);
      return failure;
    });
    if (info > 0) return j + info;
  }
  return 0;
}

/** A = U^H U or A = L L^H. Returns 0, or the order of the first leading block that is not positive definite. */
export function pbtrf(a: Band): number {
  return asLowerBand(
    a,
    Math.min(a.below + a.above, a.cols) <= BAND_CHOLESKY_WHOLE ? factorBandColumns : factorByPanels,
  );
}

routine(
  { s: 'spbtrf', d: 'dpbtrf', c: 'cpbtrf', z: 'zpbtrf' },
  `The Cholesky factorization A = U^H U or A = L L^H of a ${DEFINITE} band matrix.`,
)
  .with(factoredBandTriangle)
  .blocked(BAND_CHOLESKY_PANEL, BAND_CHOLESKY_WHOLE)
  .runs(({ ab }) => ({ info: pbtrf(ab) }));

/**
 * Dhillon and Parlett, "Multiple representations to compute orthogonal eigenvectors of symmetric tridiagonal matrices".
 * A factored shift of T gives the vector of each eigenvalue that is relatively far from its neighbours. For a cluster, a
 * further shift to its edge makes the relative gaps larger.
 */
import { mark, release, scratchDoubles } from '../../../core/real-scratch';
import type { RealMatrix } from '../../../core/views';
import { bisect } from '../../../kernels/bisection';
import { factoredCounter } from '../../../kernels/sturm';
import { Representation, Twisted } from './twisted';
import { type Block, CEILING, DOUBLE_ULP, enclosure } from './tridiagonal';
import { Noise, isOrthonormal, residual, residualBound } from './verification';

const MOST_LEVELS = 12;
/** Pivots up to so many times the width of the spectrum make a representation robust. */
const GROWTH = 8;
/** The distances from a cluster at which a shift is tried, in units of its average gap. */
const RETREATS = [0.1, 0.5, 0.01, 2, 0];

/** Eigenvalues of a representation, with their positions and the room for their vectors. */
interface Group {
  positions: Int32Array;
  values: Float64Array;
  z: RealMatrix;
}

interface Tree {
  twisted: Twisted;
  /** The least relative gap of an eigenvalue that stands alone. */
  gap: number;
  width: number;
}

/** The vectors of the eigenvalues at the given positions. False unless they are orthonormal, with small residuals. */
export function multipleRepresentations(
  block: Block,
  positions: Int32Array,
  values: Float64Array,
  z: RealMatrix,
): boolean {
  const start = mark();
  const n = z.rows;
  const [least, greatest] = enclosure(block);
  const tree = { twisted: new Twisted(n), gap: Math.min(0.125, 1 / n), width: greatest - least };
  const margin = 2 * CEILING * DOUBLE_ULP;

  // A definite factorization is robust. One of T itself also keeps the vectors of its small eigenvalues apart.
  const root = new Representation(n);
  const isLow = values[values.length >> 1] < (least + greatest) / 2;
  const outside = isLow ? least - margin : greatest + margin;
  const shift = least < 0 && greatest > 0 && root.factor(block, 0) ? 0 : outside;
  root.factor(block, shift);
  // Dhillon, Parlett and Voemel, "Glued matrices and the MRRR algorithm": noise parts values that agree to all digits.
  const noise = new Noise();
  root.perturb(() => 1 + 2 * DOUBLE_ULP * noise.next());

  const shifted = scratchDoubles(values.length);
  shifted.set(values);
  const isFound = descend(tree, root, shift, margin, { positions, values: shifted, z }, 0);
  release(start);
  const bound = residualBound(block);
  return isFound && values.every((value, j) => residual(block, value, z.column(j)) <= bound) && isOrthonormal(z);
}

/** `node` is `shift` away from the matrix of the group's values, which it has to within about `margin`. */
function descend(
  tree: Tree,
  node: Representation,
  shift: number,
  margin: number,
  group: Group,
  level: number,
): boolean {
  const { positions, values, z } = group;
  for (let j = 0; j < values.length; j++) values[j] -= shift;
  bisect(factoredCounter(node.d, node.lld), positions, values, margin);
  for (let first = 0, end = 1; end <= values.length; end++) {
    if (end < values.length && values[end] - values[end - 1] <= tree.gap * Math.abs(values[end])) continue;
    if (end - first === 1) tree.twisted.solve(node, values[first], tree.gap, z.column(first));
    else {
      const cluster = {
        positions: positions.subarray(first, end),
        values: values.subarray(first, end),
        z: z.sliceColumns(first, end),
      };
      if (level === MOST_LEVELS || !solveCluster(tree, node, cluster, level + 1)) return false;
    }
    first = end;
  }
  return true;
}

function solveCluster(tree: Tree, parent: Representation, cluster: Group, level: number): boolean {
  const start = mark();
  const { values } = cluster;
  const child = new Representation(parent.d.length);
  const margin = 4 * DOUBLE_ULP * Math.max(-values[0], values[values.length - 1]);
  const shift = chooseShift(tree, parent, values, child);
  const isFound = !Number.isNaN(shift) && descend(tree, child, shift, margin, cluster, level);
  release(start);
  return isFound;
}

/** Makes `child` the nearest shift beside a cluster that is robust, or else the one whose pivots grow least. */
function chooseShift(
  { gap, width }: Tree,
  parent: Representation,
  values: Float64Array,
  child: Representation,
): number {
  const last = values.length - 1;
  const average = (values[last] - values[0]) / last;
  let best = NaN;
  let leastGrowth = Infinity;
  for (const retreat of RETREATS) {
    for (const side of [-1, 1]) {
      const edge = values[side < 0 ? 0 : last];
      const distance = Math.min(retreat * average, (gap * Math.abs(edge)) / 4);
      const shift = edge + side * (distance + 4 * DOUBLE_ULP * Math.abs(edge));
      const growth = child.shift(parent, shift);
      if (growth <= GROWTH * width) return shift;
      if (growth < leastGrowth) [best, leastGrowth] = [shift, growth];
    }
  }
  child.shift(parent, best);
  return best;
}

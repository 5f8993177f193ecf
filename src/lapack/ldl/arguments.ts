/** The arguments that the routines on symmetric indefinite matrices have in common. */
import { columnCount, packed, storedTriangle, triangle } from '../../core/arguments';
import type { Named } from '../../core/declaration/options';
import type { Intent } from '../../core/declaration/signature';
import { type Declaration, fragment } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import type { PivotRule } from './method/steps';
import type { Symmetry } from './method/symmetry';
import { AASEN_BAND, LDL_PANEL } from './tuning';

type Order = { n: number };
type Pivots = { ipiv: Int32Array };
export type Storage = 'full' | 'packed';
/** All the steps of a routine, which its symmetric and its Hermitian form share. */
export type Whole = Declaration<unknown, unknown, unknown>;

export const SINGULAR =
  'i > 0 if D(i,i) is the first 1 x 1 pivot that is exactly zero; the factorization is complete all the same.';
export const NOT_INVERTIBLE =
  'i > 0 if D(i,i) is a 1 x 1 pivot that is exactly zero; the factors are then left as they are.';
export const FACTORED = 'A triangle of A; afterwards D, and the multipliers of U or L.';
export const FACTORS = 'D and the multipliers, as the factorization leaves them.';
const AFTERWARDS = '; afterwards that triangle of the inverse';
export const INVERTED_FACTORS = `D and the multipliers, as the factorization leaves them${AFTERWARDS}.`;

export const systemSizes = fragment().with(storedTriangle).with(columnCount);

/** A triangle in full storage, or packed under the name with a further p. */
export function stored<Name extends 'a' | 'af'>(
  name: Name,
  intent: Intent,
  doc: string,
  symmetry: Symmetry,
  storage: Storage = 'full',
): Declaration<unknown, Named<Name, Matrix>, unknown> {
  return storage === 'full'
    ? triangle(name, intent, doc, symmetry === 'C')
    : packed(name, intent, doc, symmetry === 'C').spells(
        name === 'a' ? { a: ['ap', 'ap', 'ap', 'ap'] } : { af: ['afp', 'afp', 'afp', 'afp'] },
      );
}

export function pivotsOut(rule: PivotRule): Declaration<unknown, Pivots, unknown> {
  return fragment<Order>().integers(
    'ipiv',
    'out',
    ({ n }) => n,
    `The steps go from the first row on ('L') or from the last ('U'). If ipiv(k) > 0, D(k,k) is a 1 x 1 block, and row and column k were exchanged with ipiv(k). ${
      rule === 'rook'
        ? 'Two negative ones mark a 2 x 2 block, and each of its rows k was exchanged with -ipiv(k).'
        : 'Two equal negative ones mark a 2 x 2 block, whose later row was exchanged with -ipiv(k).'
    }`,
  );
}

export function pivotsIn(rule: PivotRule): Declaration<unknown, Pivots, unknown> {
  return fragment<Order>().pivots(
    'ipiv',
    'in',
    ({ n }) => n,
    rule === 'rook' ? 'rook' : 'pairs',
    'The pivots of the factorization.',
  );
}

const OFF_DIAGONAL = "The off-diagonal of D: e(i) = D(i-1,i) ('U') or D(i+1,i) ('L'), and 0 outside the 2 x 2 blocks.";

/** A, E and IPIV, which a factorization in the format of sytrf_rk fills. */
export function splitResult(symmetry: Symmetry): Declaration<unknown, { a: Matrix; e: Vector } & Pivots, unknown> {
  return fragment<Order>()
    .with(
      stored('a', 'inout', 'A triangle of A; afterwards the diagonal of D, and the unit triangle U or L.', symmetry),
    )
    .vector('e', 'out', ({ n }) => n, OFF_DIAGONAL)
    .with(pivotsOut('rook'));
}

/** The same, coming in. */
export function splitFactors(
  symmetry: Symmetry,
  intent: Intent,
): Declaration<unknown, { a: Matrix; e: Vector } & Pivots, unknown> {
  return fragment<Order>()
    .with(
      stored(
        'a',
        intent,
        `The diagonal of D, and U or L, as the _rk factorization leaves them${intent === 'in' ? '' : AFTERWARDS}.`,
        symmetry,
      ),
    )
    .vector('e', 'in', ({ n }) => n, 'The off-diagonal of D. Only that of the 2 x 2 blocks counts.')
    .with(pivotsIn('rook'));
}

export const factorWork = fragment<Order>()
  .workspace('work')
  .workSize('lwork', 'work', () => 1, { asks: ({ n }) => 64 * n });

/** The workspace of the reference's blocked inverses. */
export const inverseBlock = fragment()
  .workspace('work')
  .integer('nb', "The reference's block size, which is not used.");

export const convertedFactors = fragment()
  .flag('uplo', 'UL', "Whether the upper ('U') or the lower ('L') triangle holds the factors.")
  .flag('way', 'CR', "Convert ('C'), or revert ('R').")
  .size('n', 'The order of A.')
  .matrix(
    'a',
    'lda',
    'inout',
    ({ n }) => [n, n],
    "With 'C', D and the multipliers, and afterwards the diagonal of D and the unit triangle U or L. With 'R', the reverse. The other triangle is not referenced.",
    { partial: true },
  )
  .scratch(({ n }) => 4 * n)
  .inPlace();

export const convertedOffDiagonal = fragment<Order & { way: 'C' | 'R' }>().vector(
  'e',
  'inout',
  ({ n }) => n,
  `${OFF_DIAGONAL} It is written with 'C', and read with 'R'.`,
  {
    reads: ({ way }) => way === 'R',
    stores: ({ way }) => way === 'C',
  },
);

export const SINGULAR_T =
  'i > 0 if T is singular, and pivot i of its elimination is exactly zero; B then holds no solution.';
const AASEN_PIVOTS = 'Row and column k of A were exchanged with ipiv(k), for k = 1, 2 and so on.';

export function aasenResult(symmetry: Symmetry): Declaration<unknown, { a: Matrix } & Pivots, unknown> {
  return fragment<Order>()
    .with(
      stored(
        'a',
        'inout',
        'A triangle of A; afterwards that of T, and beyond it U without its first row or L without its first column.',
        symmetry,
      ),
    )
    .integers('ipiv', 'out', ({ n }) => n, AASEN_PIVOTS);
}

export function twoStageResult(
  symmetry: Symmetry,
): Declaration<unknown, { a: Matrix; tb: Vector; ipiv2: Int32Array } & Pivots, unknown> {
  return fragment<Order>()
    .with(
      stored(
        'a',
        'inout',
        'A triangle of A; afterwards, from the nb-th diagonal on, U without its first nb rows or L without its first nb columns.',
        symmetry,
      ),
    )
    .vector(
      'tb',
      'out',
      'later',
      `The factors of T, as gbtrf leaves them, in ltb / n rows. The first element gets the band width nb, the largest up to ${AASEN_BAND} with (3 nb + 1) n <= ltb.`,
    )
    .workSize('ltb', 'tb', ({ n }) => 4 * n, { asks: ({ n }) => (3 * AASEN_BAND + 1) * n })
    .length('tb', ({ n, ltb }) => (n > 0 ? ltb : 0))
    .integers('ipiv', 'out', ({ n }) => n, AASEN_PIVOTS)
    .integers('ipiv2', 'out', ({ n }) => n, 'Row k of T was exchanged with row ipiv2(k).')
    .scratch(({ n, ltb }) => 2 * Math.min(n * n, (LDL_PANEL * (ltb - n)) / 3))
    .sample({ ltb: 3 * (3 * AASEN_BAND + 1) });
}

export const twoStageWork = fragment<Order>()
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => n, { asks: ({ n }) => AASEN_BAND * n });

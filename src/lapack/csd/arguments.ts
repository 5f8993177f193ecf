/** The arguments that the routines of the CS decomposition share. X is m x m or m x q, and its block X11 is p x q. */
import type { Named } from '../../core/declaration/options';
import { type Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix, RealVector, Vector } from '../../core/views';

type Sizes = { m: number; p: number; q: number };
type Jobs = Record<'jobu1' | 'jobu2' | 'jobv1t' | 'jobv2t', string>;

export const jobs = fragment()
  .flag('jobu1', 'YN', "'Y' for U1; any other letter to leave it out.", { otherwise: 'N' })
  .flag('jobu2', 'YN', 'The same for U2.', { otherwise: 'N' })
  .flag('jobv1t', 'YN', 'The same for V1.', { otherwise: 'N' });

export const rightJob = fragment().flag('jobv2t', 'YN', 'The same for V2.', { otherwise: 'N' });

export const layout = fragment().flag(
  'trans',
  'NT',
  "With 'T' all matrices are stored by rows; with any other letter, by columns.",
  { otherwise: 'N' },
);

export const signs = fragment().flag(
  'signs',
  'DO',
  "The minus signs go to the lower left block ('O') or, for any other letter, to the upper right one.",
  { otherwise: 'D' },
);

const rows = fragment().size('m', 'Rows of X.').size('p', 'Rows of its upper blocks.');
export const sizes = fragment().with(rows).integer('q', 'Columns of its left blocks.');

export const partition = fragment()
  .with(rows)
  .require('p', ({ m, p }) => p <= m, 'at most m')
  .size('q', 'Columns of its left blocks.')
  .require('q', ({ m, q }) => q <= m, 'at most m');

export const leastColumns = fragment<Sizes>().require(
  'q',
  ({ m, p, q }) => q <= Math.min(p, m - p, m - q),
  'at most min(p, m - p, m - q)',
);

/** Unless it `keepsResult`, a routine leaves the blocks undefined. */
export function fourBlocks(
  after: string,
  keepsResult: boolean,
): Declaration<unknown, Record<'x11' | 'x12' | 'x21' | 'x22', Matrix>, unknown> {
  return fragment<Sizes & { trans: string }>()
    .matrix(
      'x11',
      'ldx11',
      'inout',
      ({ trans, p, q }) => [trans === 'T' ? q : p, trans === 'T' ? p : q],
      `X11${after}`,
      {
        stores: () => keepsResult,
      },
    )
    .matrix(
      'x12',
      'ldx12',
      'inout',
      ({ trans, m, p, q }) => [trans === 'T' ? m - q : p, trans === 'T' ? p : m - q],
      `X12${after}`,
      {
        stores: () => keepsResult,
      },
    )
    .matrix(
      'x21',
      'ldx21',
      'inout',
      ({ trans, m, p, q }) => [trans === 'T' ? q : m - p, trans === 'T' ? m - p : q],
      `X21${after}`,
      {
        stores: () => keepsResult,
      },
    )
    .matrix(
      'x22',
      'ldx22',
      'inout',
      ({ trans, m, p, q }) => [trans === 'T' ? m - q : m - p, trans === 'T' ? m - p : m - q],
      `X22${after}`,
      {
        stores: () => keepsResult,
      },
    );
}

export function twoBlocks(
  after: string,
  keepsResult: boolean,
): Declaration<unknown, Record<'x11' | 'x21', Matrix>, unknown> {
  return fragment<Sizes>()
    .matrix('x11', 'ldx11', 'inout', ({ p, q }) => [p, q], `X11${after}`, { stores: () => keepsResult })
    .matrix('x21', 'ldx21', 'inout', ({ m, p, q }) => [m - p, q], `X21${after}`, { stores: () => keepsResult });
}

export const blockAngles = fragment<Sizes>()
  .realVector('theta', 'out', ({ m, p, q }) => Math.min(p, m - p, q, m - q), 'The angles theta of the blocks.')
  .realVector('phi', 'out', ({ m, p, q }) => Math.min(p, m - p, q, m - q) - 1, 'Their angles phi.');

/** The lengths depend on which dimension is the least, which `least` names. */
export function coefficients(
  least: 'q' | 'p' | 'm - p' | 'm - q',
): Declaration<unknown, Record<'taup1' | 'taup2' | 'tauq1', Vector>, unknown> {
  return fragment<Sizes>()
    .vector(
      'taup1',
      'out',
      ({ m, p, q }) => (least === 'p' ? p - 1 : least === 'm - q' ? m - q : q),
      'The coefficients of the reflectors of P1.',
    )
    .vector(
      'taup2',
      'out',
      ({ m, p, q }) => (least === 'm - p' ? m - p - 1 : least === 'm - q' ? m - q : q),
      'Those of P2.',
    )
    .vector(
      'tauq1',
      'out',
      ({ m, p, q }) => (least === 'q' ? q - 1 : least === 'p' ? p : least === 'm - p' ? m - p : q),
      'Those of Q1.',
    );
}

export const reducedBlockColumn = fragment<Sizes>()
  .remarks(
    'X = diag(P1, P2) B Q1^H, where the bidiagonal blocks of B are given by the angles theta and phi, as bbcsd takes them. P1, P2 and Q1 are products of reflectors, stored as by geqrf (P1 in X11, P2 in X21) and by gelqf (Q1).',
  )
  .with(twoBlocks('; afterwards reflectors.', true))
  .with(blockAngles);

export const anglesAndFactors = fragment<Sizes & Omit<Jobs, 'jobv2t'>>()
  .realVector('theta', 'out', ({ m, p, q }) => Math.min(p, m - p, q, m - q), 'The angles, increasing in [0, pi / 2].')
  .matrix('u1', 'ldu1', 'out', ({ p }) => [p, p], 'U1.', {
    job: ({ jobu1 }) => jobu1 === 'Y',
    whole: true,
    leastLd: ({ jobu1, p }) => (jobu1 === 'Y' ? p : 0),
  })
  .matrix('u2', 'ldu2', 'out', ({ m, p }) => [m - p, m - p], 'U2.', {
    job: ({ jobu2 }) => jobu2 === 'Y',
    whole: true,
    leastLd: ({ jobu2, m, p }) => (jobu2 === 'Y' ? m - p : 0),
  })
  .matrix('v1t', 'ldv1t', 'out', ({ q }) => [q, q], 'V1^H.', {
    job: ({ jobv1t }) => jobv1t === 'Y',
    whole: true,
    leastLd: ({ jobv1t, q }) => (jobv1t === 'Y' ? q : 0),
  });

/** Only the q vectors of each factor that change. */
export const updatedFactors = fragment<Sizes & Jobs & { trans: string }>()
  .matrix(
    'u1',
    'ldu1',
    'inout',
    ({ trans, p, q }) => [trans === 'T' ? q : p, trans === 'T' ? p : q],
    'A p x p matrix; afterwards its product with U1.',
    {
      job: ({ jobu1 }) => jobu1 === 'Y',
      leastLd: ({ jobu1, p }) => (jobu1 === 'Y' ? p : 0),
    },
  )
  .finite('u1')
  .matrix(
    'u2',
    'ldu2',
    'inout',
    ({ trans, m, p, q }) => [trans === 'T' ? q : m - p, trans === 'T' ? m - p : q],
    'The same for U2, of order m - p.',
    {
      job: ({ jobu2 }) => jobu2 === 'Y',
      leastLd: ({ jobu2, m, p }) => (jobu2 === 'Y' ? m - p : 0),
    },
  )
  .finite('u2')
  .matrix('v1t', 'ldv1t', 'inout', ({ q }) => [q, q], 'A q x q matrix; afterwards V1^T times it.', {
    job: ({ jobv1t }) => jobv1t === 'Y',
    leastLd: ({ jobv1t, q }) => (jobv1t === 'Y' ? q : 0),
  })
  .finite('v1t')
  .matrix(
    'v2t',
    'ldv2t',
    'inout',
    ({ trans, m, q }) => [trans === 'T' ? m - q : q, trans === 'T' ? q : m - q],
    'The same for V2, of order m - q.',
    {
      job: ({ jobv2t }) => jobv2t === 'Y',
      leastLd: ({ jobv2t, m, q }) => (jobv2t === 'Y' ? m - q : 0),
    },
  )
  .finite('v2t');

export function blockOutput<D extends string, E extends string>(
  d: D,
  e: E,
  block: string,
): Declaration<unknown, Named<D, RealVector> & Named<E, RealVector>, unknown> {
  return fragment<Sizes>()
    .realVector(d, 'out', ({ q }) => q, `The diagonal of ${block}.`)
    .realVector(e, 'out', ({ q }) => q - 1, 'The elements beside it, which end as zeros.');
}

/** What a query of a driver answers for its array of reals. The reference asks for no more. */
export function askedReals(m: number): number {
  return (COMPLEX ? 9 : 35) * m + 16;
}

/** WORK in s and d, RWORK in c and z. */
const reportedAngles = fragment<Sizes>()
  .realVector(
    'reals',
    'out',
    ({ m, p, q }) => Math.max(1, Math.min(p, m - p, q, m - q)),
    'Its first element gets a sufficient size. If INFO > 0, the next r - 1 get the angles phi that remain.',
    { finally: ({ m, p, q, info }) => (info > 0 ? Math.min(p, m - p, q, m - q) : 1) },
  )
  .workSize('lreals', 'reals', ({ m }) => Math.max(1, m >> 1), { asks: ({ m }) => askedReals(m) })
  .spells({ reals: ['work', 'work', 'rwork', 'rwork'], lreals: ['lwork', 'lwork', 'lrwork', 'lrwork'] });

export const driverWork = fragment<Sizes>()
  .inComplex(
    fragment<Sizes>()
      .workspace('work')
      .workSize('lwork', 'work', ({ m }) => Math.max(1, m), { asks: ({ m }) => 34 * m + 16 }),
  )
  .with(reportedAngles)
  .workspace('iwork', 'integer')
  .info('i > 0 if i of the angles phi did not converge to zero in bbcsd.')
  .sample({ m: 7 });

export const projection = fragment()
  .size('m1', 'Elements of x1 and rows of Q1.')
  .size('m2', 'Elements of x2 and rows of Q2.')
  .size('n', 'Columns of Q1 and Q2.')
  .strided('x1', 'incx1', 'inout', ({ m1 }) => m1, 'The upper part of x; afterwards that of the result.')
  .require('incx1', ({ incx1 }) => incx1 >= 1, 'at least 1')
  .strided('x2', 'incx2', 'inout', ({ m2 }) => m2, 'The lower part.')
  .require('incx2', ({ incx2 }) => incx2 >= 1, 'at least 1')
  .matrix('q1', 'ldq1', 'in', ({ m1, n }) => [m1, n], 'The upper part of Q.')
  .matrix('q2', 'ldq2', 'in', ({ m2, n }) => [m2, n], 'The lower part.')
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => n)
  .info();

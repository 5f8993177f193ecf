/** The pages of the reference, and which template goes where. */
import type { Signature } from '../generator/signature';

export interface Family {
  page: string;
  title: string;
  includes(signature: Signature): boolean;
}

function matching(pattern: RegExp): Family['includes'] {
  return ({ template }) => pattern.test(template);
}

function blasOfLevel(level: number): Family {
  const levelOf = (ids: string[]): number =>
    ids.includes('ldb') || ids.includes('ldc') ? 3 : ids.includes('lda') || ids.includes('ap') ? 2 : 1;
  return {
    page: `blas-${level}`,
    title: `BLAS, level ${level}`,
    includes: ({ template, params }) => template.startsWith('blas/') && levelOf(params.map(({ id }) => id)) === level,
  };
}

/** A template belongs to the first that includes it. */
export const FAMILIES: Family[] = [
  { page: 'svd', title: 'SVD drivers', includes: matching(/^driver\/ge(sv|sdd|jsv)/) },
  { page: 'gsvd', title: 'Generalized SVD', includes: matching(/\/(ggsv|tgsja)/) },
  { page: 'svd-steps', title: 'Bidiagonal SVD and Jacobi sweeps', includes: matching(/\/(bds|gebrd|or.br|gsvj)/) },
  { page: 'qr', title: 'QR, LQ and RQ', includes: matching(/^lapack\/(ge(qr|qp|lq|rq)|or[gm])/) },
  { page: 'auxiliaries', title: 'Auxiliaries', includes: matching(/^aux\//) },
  ...[1, 2, 3].map(blasOfLevel),
];

export function familyOf(signature: Signature): Family {
  const family = FAMILIES.find(({ includes }) => includes(signature));
  if (!family) throw new Error(`src/${signature.template}.ts has no family: add it to tools/reference/families.ts`);
  return family;
}

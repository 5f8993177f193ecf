/**
 * Hard linear systems, least-squares problems and eigenproblems, with true values from 80-digit arithmetic. In
 * `systems.json` matrices are column-major and stored whole, with re and im interleaved where `complex` is set. Each of a
 * case's `routines` must meet its absolute `tolerance` in every entry; `why` says what makes it hard, and `reference`
 * what reference LAPACK does with it.
 */
import { readFileSync } from 'node:fs';
import { d, z } from '../support/precisions';
import { readMatrix } from '../support/storage';

const cases = JSON.parse(readFileSync(new URL('systems.json', import.meta.url), 'utf8'));

type Kind = 'solve' | 'posdef' | 'indefinite' | 'lstsq' | 'symeig' | 'tridiag' | 'eig' | 'geneig';

/**
 * The cases of one kind, each with its `precision`. `a` and `b` (a right-hand side, or B of a pencil) are matrices of
 * `test/support`; `d`, `e` and `expected` stay lists of numbers.
 */
export function hardSystems(kind: Kind) {
  const found = cases.filter(({ problem }) => problem === kind);
  if (found.length === 0) throw new Error(`there is no hard case of the kind ${kind}`);
  return found.map((entry) => {
    const precision = entry.complex ? z : d;
    const matrix = (data) => data && readMatrix(precision, data, entry.m, data.length / precision.width / entry.m);
    return { ...entry, precision, a: matrix(entry.a), b: matrix(entry.b) };
  });
}

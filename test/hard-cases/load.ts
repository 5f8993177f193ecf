/**
 * Inputs that are hard for LAPACK's algorithms. In `cases.json` matrices are column-major, with re and im interleaved
 * where `complex` is set; `what` says what makes a case hard, and `reference` what reference LAPACK does with it.
 */
import { readFileSync } from 'node:fs';
import { d, z } from '../support/precisions';
import { readMatrix } from '../support/storage';

const cases = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));

/** The case of that id, with its `a` and `b`, if it has them, as the matrices of `test/support`. */
export function hardCase(id) {
  const found = cases.find((entry) => entry.id === id);
  if (!found) throw new Error(`there is no hard case ${id}`);
  const matrix = (data, rows) => data && readMatrix(found.complex ? z : d, data, rows, found.n);
  return { ...found, a: matrix(found.a, found.m), b: matrix(found.b, found.p) };
}

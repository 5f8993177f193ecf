/** Test matrices from netlib's generator ?latms. */
import { expectSuccess, type Precision, type Reals } from './reference';

export type Structure = 'diagonal' | 'upper' | 'lower' | 'dense';

/** How the singular values fall from the norm to norm / condition, with ?latms's MODE. */
const SPECTRA = { oneLarge: 1, oneSmall: 2, geometric: 3, arithmetic: 4 };

export interface MatrixType {
  structure: Structure;
  spectrum: keyof typeof SPECTRA;
  condition: number;
  norm: number;
}

/** The two condition numbers of netlib's ill-conditioned types. */
export function badConditions({ ulp }: Precision): { bad: number; worst: number } {
  return { bad: Math.sqrt(0.1 / ulp), worst: 0.1 / ulp };
}

/** Returns a source of column-major matrices without padding, which all draw on one seed. */
export function matrixSource(
  precision: Precision,
  seed: number[],
  distribution: 'symmetric' | 'uniform',
): (rows: number, cols: number, type: MatrixType) => Reals {
  const latms = precision.routine('latms', 'ii t* t* irr ii t *i * !');
  const state = Int32Array.from(seed);
  return (rows, cols, { structure, spectrum, condition, norm }) => {
    const below = structure === 'lower' || structure === 'dense' ? Math.max(rows - 1, 0) : 0;
    const above = structure === 'upper' || structure === 'dense' ? Math.max(cols - 1, 0) : 0;
    const a = precision.elements(rows * cols);
    const values = precision.reals(rows + cols);
    const work = precision.elements(3 * (rows + cols));
    const singularValues = [values, SPECTRA[spectrum], condition, norm];
    const storage = [below, above, 'N', a, Math.max(1, rows)];
    expectSuccess('latms', latms(rows, cols, distribution, state, 'N', ...singularValues, ...storage, work));
    return a;
  };
}

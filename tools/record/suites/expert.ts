/**
 * Band factors, equilibration, condition estimates and error bounds of general, definite and triangular matrices. Netlib's
 * testers allow an estimate a factor of 30, and a bound any excess.
 */
import { type RecordedCall, type Value, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision, Reals } from '../reference';
import { SEED } from '../triangular';

type Inputs = Record<string, Value>;

const [n, kl, ku] = [6, 2, 1];

export function record(precision: Precision): object[] {
  const { prefix } = precision;
  const width = 'cz'.includes(prefix) ? 2 : 1;
  const ulps = (fraction: number): number => fraction / precision.ulp;
  const source = matrixSource(precision, SEED, 'symmetric');
  const random = source(n, n, { structure: 'dense', spectrum: 'geometric', condition: 10, norm: 1 });
  const b = random.slice(0, n * width);
  const calls: RecordedCall[] = [];

  /** FERR holds a residual, which is rounding noise, and BERR nothing else. */
  function call(base: string, inputs: Inputs): Inputs {
    const made = recordCall(prefix + base, inputs, { tolerance: 200 });
    const { ferr, berr, ...outputs } = made.outputs;
    calls.push({ ...made, outputs });
    if (berr) calls.push({ ...made, outputs: { ferr }, tolerance: ulps(0.3) });
    return outputs;
  }

  /** The elements (i, j) that `place` gives a place, part by part. */
  function stored(length: number, place: (i: number, j: number) => number, part: Part): Reals {
    const array = precision.elements(length);
    for (let at = 0; at < n * n * width; at++) {
      const [i, j] = [Math.floor(at / width) % n, Math.floor(at / width / n)];
      if (place(i, j) >= 0) array[place(i, j) * width + (at % width)] = part(i, j, at % width);
    }
    return array;
  }
  type Part = (i: number, j: number, k: number) => number;
  const full = (part: Part): Reals => stored(n * n, (i, j) => i + j * n, part);
  const band = (below: number, above: number, spare: number, part: Part): Reals => {
    const ld = spare + above + below + 1;
    return stored(ld * n, (i, j) => (i - j <= below && j - i <= above ? spare + above + i - j + j * ld : -1), part);
  };

  const plain: Part = (i, j, k) => random[(i + j * n) * width + k];
  const graded: Part = (i, j, k) => plain(i, j, k) * 3 ** i * 4 ** j;
  const definite: Part = (i, j, k) =>
    (plain(i, j, k) + (k ? -1 : 1) * plain(j, i, k) + (i === j && !k ? 2.5 : 0)) * 3 ** (i + j);
  const system = { n, nrhs: 1, b, ldb: n, ldx: n };

  const dense = { m: n, n, a: full(graded), lda: n };
  const banded = { m: n, n, kl, ku, ab: band(kl, ku, 0, graded), ldab: kl + ku + 1 };
  for (const [kind, matrix] of [
    ['ge', dense],
    ['gb', banded],
  ] as const) {
    const { r, c, rowcnd, colcnd, amax } = call(`${kind}equ`, matrix) as Record<string, Reals>;
    // The reference rounds AMAX as well, against its manual.
    calls.push(recordCall(`${prefix}${kind}equb`, matrix, { compare: ['r', 'c', 'rowcnd', 'colcnd'], tolerance: 0 }));
    for (const spread of [{}, { rowcnd: 0.1 }, { colcnd: 0.1 }, { rowcnd: 1, colcnd: 1 }]) {
      call(`laq${kind}`, { ...matrix, r, c, rowcnd: rowcnd[0], colcnd: colcnd[0], amax: amax[0], ...spread });
    }
  }

  const a = full(plain);
  const ldafb = 2 * kl + ku + 1;
  const lu = call('getf2', { ...dense, a });
  const bandLu = call('gbtrf', { ...banded, ab: band(kl, ku, kl, plain), ldab: ldafb });
  call('getri', { ...dense, ...lu });
  for (const [norm, trans] of ['1N', 'IT', 'OC']) {
    call('gecon', { ...dense, ...lu, norm, anorm: 2 });
    call('gbcon', { ...banded, ...bandLu, ldab: ldafb, norm, anorm: 2 });
    call('gerfs', { ...system, ...lu, trans, a, lda: n, af: lu.a, ldaf: n, x: b });
    call('gbrfs', { ...system, ...banded, ...bandLu, trans, ab: band(kl, ku, 0, plain), afb: bandLu.ab, ldafb, x: b });
    const expert = { ...system, fact: 'E', trans, equed: ['N'] };
    call('gesvx', { ...expert, ...dense, ldaf: n });
    call('gbsvx', { ...expert, ...banded, afb: precision.elements(ldafb * n), ldafb });
  }

  for (const uplo of 'UL') {
    const isUpper = uplo === 'U';
    const packedPlace = (i: number, j: number): number =>
      (isUpper ? i > j : i < j) ? -1 : i + (j * (isUpper ? j + 1 : 2 * n - j - 1)) / 2;
    const storages = (part: Part): Record<string, Inputs> => ({
      full: { uplo, n, a: full(part), lda: n, ldaf: n },
      packed: { uplo, n, ap: stored((n * (n + 1)) / 2, packedPlace, part) },
      band: { uplo, n, kd: kl, ab: band(isUpper ? 0 : kl, isUpper ? kl : 0, 0, part), ldab: kl + 1, ldafb: kl + 1 },
    });
    const kinds = { full: ['po', 'tr', 'sy', 'he'], packed: ['pp', 'tp', 'sp', 'hp'], band: ['pb', 'tb', 'sb', 'hb'] };
    for (const [storage, [positive, triangular, ...symmetries]] of Object.entries(kinds)) {
      const matrix = storages(definite)[storage];
      const { s, scond, amax } = call(`${positive}equ`, matrix) as Record<string, Reals>;
      if (storage === 'full') call('poequb', matrix);
      call(`${positive}con`, { ...matrix, ...call(`${positive}trf`, matrix), anorm: 2 });
      call(`${positive}svx`, { ...system, ...matrix, fact: 'E', equed: ['N'] });

      const triangle = storages(plain)[storage];
      for (const kind of symmetries.slice(0, width))
        call(`laq${kind}`, { ...triangle, s, scond: scond[0], amax: amax[0] });
      const options = isUpper ? { norm: '1', trans: 'N', diag: 'N' } : { norm: 'I', trans: 'C', diag: 'U' };
      call(`${triangular}con`, { ...triangle, ...options });
      calls.push(recordCall(`${prefix}${triangular}rfs`, { ...system, ...triangle, ...options, x: b }));
    }
  }
  return calls;
}

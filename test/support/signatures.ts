/** The signatures of all routines, as the build lists them. */
import { readFileSync } from 'node:fs';
import type { Parameter, Signature } from '../../src/core/declaration/signature';

export { hasInfo, widthOf } from '../../src/core/declaration/signature';

export const signatures: Signature[] = JSON.parse(
  readFileSync(new URL('../../build/signatures.json', import.meta.url), 'utf8'),
);

export const isInfo = ({ name, intent }: Parameter) => name === 'info' && intent === 'out';

/** The typed array that holds each type. */
export const STORAGE = {
  bool: Int32Array,
  int: Int32Array,
  f32: Float32Array,
  c64: Float32Array,
  f64: Float64Array,
  c128: Float64Array,
};

/** The signatures of all routines, as the build lists them. */
import { readFileSync } from 'node:fs';
import type { Parameter, Signature } from '../../src/core/declaration/signature';

export { hasInfo, widthOf } from '../../src/core/declaration/signature';

export const signatures: Signature[] = JSON.parse(
  readFileSync(new URL('../../build/signatures.json', import.meta.url), 'utf8'),
);

export const isInfo = ({ name, intent }: Parameter) => name === 'info' && intent === 'out';

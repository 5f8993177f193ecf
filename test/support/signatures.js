/** The signatures of all routines, as the build lists them. */
import { readFileSync } from 'node:fs';

export const signatures = JSON.parse(readFileSync(new URL('../../build/signatures.json', import.meta.url), 'utf8'));

export const isInfo = ({ name, intent }) => name === 'info' && intent === 'out';
export const hasInfo = ({ params }) => params.some(isInfo);

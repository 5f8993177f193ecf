/** koffi ships a CommonJS build but declares its types for ES modules only. */
import { createRequire } from 'node:module';
import type * as Koffi from 'koffi' with { 'resolution-mode': 'import' };

export const koffi: typeof Koffi = createRequire(__filename)('koffi');
export type LibraryHandle = Koffi.LibraryHandle;

/** The generator replaces this file, in each precision, with the compiled `assembly` folder. */
import type { Binary } from '../runtime/link';

export declare const PLAIN: Binary;
export declare const FUSED: Binary;

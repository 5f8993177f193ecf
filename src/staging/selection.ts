/** Which elements of a copy are stored back into the caller's array. */
export const EVERYTHING = 0;
/** Those that no longer hold UNWRITTEN. */
export const WRITTEN = 1;
/** Those that differ from the caller's. */
export const CHANGED = 2;
export type Selection = typeof EVERYTHING | typeof WRITTEN | typeof CHANGED;

/** Fills the copy of an output. As one word or two it is a quiet NaN that no arithmetic makes from numbers. */
export const UNWRITTEN = 0x7ff8dead;

/** How a copy starts out. */
export const LOADED = 0;
export const MARKED = 1;
export const ARBITRARY = 2;
export type Contents = typeof LOADED | typeof MARKED | typeof ARBITRARY;

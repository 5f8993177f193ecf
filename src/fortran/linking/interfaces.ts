/**
 * The build fills this in from the declarations. Each entry is the names of some routines, the names of their arguments,
 * and for each routine its types: a letter per argument and, behind a colon, that of the result.
 *
 * | letter | type |
 * | - | - |
 * | i, b, s, d, c, z | an INTEGER, a LOGICAL or a float that is only read; in upper case, an array or an output |
 * | l, L | an option; one that is written |
 * | t | a whole string |
 * | f | a predicate |
 * | ! | the trailing INFO |
 */
export declare const INTERFACES: [routines: string, argumentNames: string, types: string][];

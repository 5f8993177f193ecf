/** What the declarations say with `blocked`, by a routine's name less its first letter. The generator fills it in. */
export declare const BLOCKS: Record<string, [size: number, crossover: number] | undefined>;

// The build compiles the kernels once for each value of these three.
export type Real = f64;
export const COMPLEX: bool = false;
export const FMA: bool = false;

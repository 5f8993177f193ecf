// The entry point less the routines, which the generator adds from their declarations.
export { type Arena, createArena } from './runtime/arena';
export { configure, type Configuration } from './runtime/configure';
export { LapackError, setXerbla, type XerblaHandler } from './runtime/errors';
export { runtimeInfo, type RuntimeInfo } from './runtime/runtime-info';
export type {
  Complex,
  DoubleArray,
  DoubleComplexArray,
  DoubleComplexScalar,
  DoubleScalar,
  IntegerArray,
  IntegerScalar,
  LogicalArray,
  SingleArray,
  SingleComplexArray,
  SingleComplexScalar,
  SingleScalar,
} from './types';

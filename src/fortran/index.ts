export { type FortranArgument, callFortran } from './linking/call';
export { fortranImports } from './linking/imports';
export type { FortranExports } from './linking/memory';
export { FortranStop } from './linking/f2c';
export { type Bounds, type FortranMatrix, type FortranVector, matrix, vector } from './porting/arrays';
export {
  adjoint,
  diagonal,
  differenceUpToPhases,
  orthogonalityRatio,
  residualRatio,
  solutionRatio,
} from './porting/checks';
export {
  cabs,
  cadd,
  ccos,
  cdiv,
  cexp,
  clog,
  cmplx,
  cmul,
  cneg,
  conjg,
  cpow,
  csin,
  csqrt,
  csub,
} from '../numbers/complex';
export type { ElementType, FortranData } from './porting/elements';
export { aint, anint, dim, idiv, int, ipow, mod, modulo, nint, power, sign } from './porting/intrinsics';
export { type FortranScalar, scalar } from './porting/scalars';

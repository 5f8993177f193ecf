export { singularValueUpperBound, svdType } from './bounds';
export { type ComplexValue, type FixedMatrix, fi, fromStoredIntegers } from './matrix';
export { type FixedSvd, type JacobiSvdOptions, type SvdOptions, jacobiSvd, svd } from './svd';
export type { FixedType } from './type';
export { type JacobiSvdHdl, type JacobiSvdHdlOptions, jacobiSvdHdl } from './hdl/jacobi-svd-hdl';
export type { HdlInputs, HdlModel, HdlOutputs } from './hdl/model';

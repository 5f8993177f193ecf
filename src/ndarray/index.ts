export { bidiagonalSvd, type BidiagonalSvdOptions } from './bidiagonal';
export { gsvd, type Gsvd } from './gsvd';
export { matmul } from './matmul';
export { cond, norm } from './norms';
export { qr, type PivotedQr, type Qr, type QrOptions } from './qr';
export { lstsq, matrixRank, nullSpace, orth, pinv, type LeastSquares, type RankOptions } from './rank';
export { svd, svdvals, type SvdOptions } from './svd';
export type { DataType, MatrixInput, NDArray, SingularValues, Svd, SvdRange, VectorInput } from './types';

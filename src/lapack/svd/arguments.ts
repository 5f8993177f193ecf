import { fragment } from '../../core/routine';

export const orientation = fragment().flag('uplo', 'UL', "B is upper ('U') or lower ('L') bidiagonal.");

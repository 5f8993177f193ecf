import { EPS, OVERFLOW, SAFE_MIN, SINGLE, ULP } from '../../core/precision';
import { routine } from '../../core/routine';
import { letter } from '../../runtime/checks';

function lamch(parameter: string): number {
  switch (parameter) {
    case 'E':
      return EPS;
    case 'P':
      return ULP;
    case 'S':
    case 'U':
      return SAFE_MIN;
    case 'O':
      return OVERFLOW;
    case 'B':
      return 2;
    case 'N':
      return SINGLE ? 24 : 53;
    case 'R':
      return 1;
    // Fortran's exponents go with a significand in [1/2, 1).
    case 'M':
      return SINGLE ? -125 : -1021;
    case 'L':
      return SINGLE ? 128 : 1024;
    default:
      return 0;
  }
}

routine({ s: 'slamch', d: 'dlamch' }, 'A parameter of the floating-point format.')
  .text(
    'cmach',
    "The unit roundoff ('E'), the spacing above 1 ('P'), the least normal number ('S', 'U'), the largest number ('O'), the base ('B'), the digits ('N'), 1 for rounding to nearest ('R'), or the least ('M') or largest ('L') exponent.",
  )
  .returns('real', 'The parameter; 0 for any other letter.')
  .inPlace()
  .sample({ cmach: 'E' })
  .runs(({ cmach }) => lamch(letter(cmach)));

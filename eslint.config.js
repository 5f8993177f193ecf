import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The standard leaves their last bits to the engine. */
const APPROXIMATED =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh';
const message = 'Its bits depend on the engine: use src/core/floats.ts or src/core/elementary.ts.';

export default typescript.config(
  { ignores: ['build', 'dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts', 'tools/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/{runtime,core,kernels,staging,blas,aux,lapack,driver}/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...APPROXIMATED.split(' ').map((property) => ({ object: 'Math', property, message })),
      ],
      'no-restricted-syntax': ['error', { selector: '[operator=/^\\*\\*=?$/]:not([right.value=2])', message }],
    },
  },
);

import { routine } from '../../core/routine';
import { ggsvp3 } from './ggsvp3';
import { preprocessing, toleranceChecks } from './arguments';

routine(
  { s: 'sggsvp', d: 'dggsvp', c: 'cggsvp', z: 'zggsvp' },
  'Reduces A and B to the triangular form that tgsja takes. LAPACK has replaced it with ggsvp3; here both give the same result.',
)
  .with(preprocessing)
  .with(toleranceChecks)
  .info()
  .runs(({ a, b, tola, tolb, u, v, q }) => ggsvp3({ a, b, u, v, q }, { a: tola, b: tolb }));

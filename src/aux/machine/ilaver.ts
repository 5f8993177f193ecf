import { routine } from '../../core/routine';

routine({ any: 'ilaver' }, 'The version of LAPACK whose contracts this library follows.')
  .output('vers_major', 'integer', 'The major version.')
  .output('vers_minor', 'integer', 'The minor version.')
  .output('vers_patch', 'integer', 'The patch level.')
  .inPlace()
  .runs(() => ({ vers_major: 3, vers_minor: 12, vers_patch: 1 }));

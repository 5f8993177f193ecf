import { routine } from '../../core/routine';

function ieeeck(checksNaN: boolean, zero: number, one: number): boolean {
  const infinity = one / zero;
  const hasInfinities = infinity > one && -one / zero < zero && one / infinity === zero;
  return hasInfinities && (!checksNaN || (Number.isNaN(infinity - infinity) && Number.isNaN(infinity * zero)));
}

routine({ s: 'ieeeck' }, 'Checks that arithmetic on Inf and NaN is that of IEEE, as it is in every JavaScript engine.')
  .integer('ispec', '0 to check Inf alone, and 1 to check NaN too.')
  .real('zero', '0.')
  .real('one', '1.')
  .returns('integer', '1 if the checks pass, and 0 if not.')
  .inPlace()
  .sample({ ispec: 1, zero: 0, one: 1 })
  .runs(({ ispec, zero, one }) => (ieeeck(ispec !== 0, zero, one) ? 1 : 0));

export type Precision = 's' | 'd' | 'c' | 'z';
/** A folder of generated source. `any` holds what does not depend on the precision. */
export type Target = Precision | 'any';

export const PRECISIONS: Precision[] = ['s', 'd', 'c', 'z'];

export function isSingle(target: Target): boolean {
  return target === 's' || target === 'c';
}

export function isComplex(target: Target): boolean {
  return target === 'c' || target === 'z';
}

export function realOf(target: Target): Target {
  return target === 'c' ? 's' : target === 'z' ? 'd' : target;
}

export function complexOf(target: Target): Target {
  return target === 's' ? 'c' : target === 'd' ? 'z' : target;
}

export function singleOf(target: Target): Target {
  return target === 'd' ? 's' : target === 'z' ? 'c' : target;
}

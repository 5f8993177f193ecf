import type { Complex } from '../../types';
import {
  type ElementType,
  type FortranData,
  type Numbers,
  type ValueOf,
  checkedReal,
  isComplex,
  storageOf,
  storeComplex,
} from './elements';

/** A typed array of one element, which a routine can both write and read. */
export type FortranScalar<Type extends ElementType> = FortranData<Type> & {
  get value(): ValueOf<Type>;
  set value(value: ValueOf<Type> | number);
};

/** One for each type, so that all its scalars have one shape. */
const accessors: Partial<Record<ElementType, PropertyDescriptor>> = {};

function accessorOf(type: ElementType): PropertyDescriptor & ThisType<Numbers> {
  return {
    get(): number | Complex {
      return isComplex(type) ? { re: this[0], im: this[1] } : this[0];
    },
    set(value: number | Complex): void {
      if (isComplex(type)) storeComplex(this, 0, value);
      else this[0] = checkedReal(value, type === 'int32');
    },
  };
}

/** A variable that can be passed as an output and as an input, as the cosine from `dlartg` to `drot`. */
export function scalar<Type extends ElementType>(type: Type, value: ValueOf<Type> | number = 0): FortranScalar<Type> {
  const data = new (storageOf('scalar', type))(isComplex(type) ? 2 : 1);
  Object.defineProperty(data, 'value', (accessors[type] ??= accessorOf(type)));
  return Object.assign(data, { value }) as unknown as FortranScalar<Type>;
}

import type { ObjectExpression } from '@babel/types';
import { NotUnderstood } from './Plan';
import type { Source } from './Source';
import { findAll, nameOf, propertyOf, valueOf } from './syntax';

/** Whether a spread in the object may bring the key, which a new property would then replace. */
function maySpreadIn(source: Source, object: ObjectExpression, key: string): boolean {
  return object.properties.some((entry) => {
    if (entry.type !== 'SpreadElement') return false;
    const spread = valueOf(source.program, entry.argument);
    const isWrittenOut = /^(Object|Conditional|Logical)Expression$/.test(spread.type);
    return !isWrittenOut || findAll(spread, 'ObjectProperty').some((property) => nameOf(property.key) === key);
  });
}

/** Adds an item to the array at a path of keys, such as `optimizeDeps.include`, making what is missing. */
export function addToList(source: Source, object: ObjectExpression, [key, ...rest]: string[], item: string): void {
  const value = propertyOf(source.program, object, key!);
  if (!value) {
    if (maySpreadIn(source, object, key!)) throw new NotUnderstood(`a spread in it may bring ${key}`);
    source.append(object, `${key}: ${rest.reduceRight((inner, name) => `{ ${name}: ${inner} }`, `[${item}]`)}`);
  } else if (rest.length && value.type === 'ObjectExpression') addToList(source, value, rest, item);
  else if (!rest.length && value.type === 'ArrayExpression') source.append(value, item);
  else throw new NotUnderstood(`its ${key} is not written out`);
}

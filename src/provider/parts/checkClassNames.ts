// Development only: names a key of `classNames` that is no part of its component.
import { partsOf } from '../../styling/parts';
import { advise, quote } from '../../validation/suggest';

const reported = new Set<string>();

/** `owner` says whose they are, where that is not the instance. */
export function checkClassNames(name: string, classNames: unknown, owner = ''): void {
  if (!classNames) return;
  const where = `Rolewind: ${owner}classNames of <${name}>`;
  if (typeof classNames !== 'object' || Array.isArray(classNames))
    throw new Error(`${where} is ${quote(classNames)}. Give an object of classes by part, or use className.`);

  const parts = partsOf(name);
  for (const [slot, classes] of Object.entries(classNames)) {
    if (classes && typeof classes !== 'string')
      throw new Error(`${where} has ${quote(classes)} for ${quote(slot)}. Give a string of classes.`);
    if (!parts || parts.includes(slot) || reported.has(where + slot)) continue;
    reported.add(where + slot);
    console.warn(`${where} has the key ${quote(slot)}, which is none of its parts${advise(slot, parts)}`);
  }
}

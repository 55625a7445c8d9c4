// What Accordion and Collapsible share.
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import type { Classes } from '../../styling/recipe';
import { breakAnywhere } from '../shared/control';

export const disclosureButton: Classes = [
  'group flex cursor-pointer items-center text-start font-medium underline-offset-4 hover:underline data-[disabled]:pointer-events-none data-[disabled]:opacity-50',
  [breakAnywhere, radius.small, paint.text, paint.focusRing],
];

/** The margin and padding leave room for a focus ring, which the height animation would clip. */
export const disclosurePanel =
  '-mx-1 overflow-hidden px-1 break-words data-[ending-style]:h-0 data-[starting-style]:h-0 motion-safe:transition-[height]';

export const disclosureArrow = 'size-4 shrink-0 group-aria-expanded:rotate-180 motion-safe:transition-transform';

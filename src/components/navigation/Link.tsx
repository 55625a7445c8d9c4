'use client';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { part, type OwnProps, type Polymorphic } from '../shared/part';

const link = recipe({
  base: ['cursor-pointer break-words underline-offset-4', radius.small, paint.text, paint.focusRing],
  variants: {
    // Within a sentence, colour alone must not mark a link.
    variant: { underlined: 'underline decoration-1 hover:decoration-2', plain: 'no-underline hover:underline' },
    size: { sm: 'text-sm', md: 'text-base', lg: 'text-lg' },
  },
  defaults: { role: 'action', variant: 'underlined' },
});

export interface LinkProps extends OwnProps<typeof link>, Parts<'Link'> {}

/** A text link. Pass a router's link as `render`. */
export const Link: Polymorphic<LinkProps, 'a'> = part<LinkProps>('Link', 'a', link);

'use client';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { part, type OwnProps, type Polymorphic } from '../shared/part';

const heading = recipe({
  base: [
    'min-w-0 font-semibold tracking-tight break-words',
    font.heading,
    (theme, role) => (role ? paint.text(theme, role) : ''),
  ],
  variants: { size: { xs: 'text-base', sm: 'text-lg', md: 'text-2xl', lg: 'text-3xl', xl: 'text-4xl' } },
  defaults: { size: 'md' },
});

export interface HeadingProps extends OwnProps<typeof heading>, Parts<'Heading'> {}

/** An `h2`, or another level with `as`. Its `size` is apart from its level. */
export const Heading: Polymorphic<HeadingProps, 'h2'> = part<HeadingProps>('Heading', 'h2', heading);

'use client';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { part, type OwnProps, type Polymorphic } from '../shared/part';

const text = recipe({
  base: ['min-w-0 break-words', font.body, (theme, role) => (role ? paint.text(theme, role) : '')],
  variants: {
    variant: { plain: '', muted: paint.mutedText, mono: font.mono },
    size: { xs: 'text-xs', sm: 'text-sm', md: 'text-base', lg: 'text-lg', xl: 'text-xl' },
    weight: { normal: 'font-normal', medium: 'font-medium', semibold: 'font-semibold', bold: 'font-bold' },
    truncate: { true: 'block truncate' },
  },
});

export interface TextProps extends OwnProps<typeof text>, Parts<'Text'> {}

/** A paragraph, or any text with `as`. It inherits whatever you do not set. */
export const Text: Polymorphic<TextProps, 'p'> = part<TextProps>('Text', 'p', text);

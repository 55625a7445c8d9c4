'use client';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { card } from './Card.recipe';
import { part, type ElementProps, type OwnProps, type Polymorphic } from '../shared/part';

const image = recipe({
  base: '-mx-[var(--rw-card-pad)] -mt-[var(--rw-card-pad)] mb-2 block h-48 w-[calc(100%+2*var(--rw-card-pad))] max-w-none rounded-t-[inherit] object-cover',
});
const eyebrow = recipe({
  base: ['text-xs font-semibold tracking-wide uppercase', paint.text],
  defaults: { role: 'action' },
});
const title = recipe({ base: ['text-lg font-semibold tracking-tight', font.heading, paint.text] });
const body = recipe({ base: ['text-sm', paint.mutedText] });
const footer = recipe({ base: 'mt-auto flex flex-wrap items-center gap-2 pt-3' });

export interface CardProps extends OwnProps<typeof card>, Parts<'Card'> {}
export interface CardImageProps extends ElementProps<typeof image, 'img'>, Parts<'CardImage'> {
  /** What the image shows, or `""` if it only decorates. */
  alt: string;
}
export interface CardPartProps extends OwnProps<typeof body> {}

/** A surface for one subject. With `horizontal`, its image stands beside the rest from the `md` breakpoint. */
export const Card: Polymorphic<CardProps, 'div'> = part<CardProps>('Card', 'div', card, 'surface');

/** An image from edge to edge. Put it first. */
export const CardImage = part<CardImageProps>('CardImage', 'img', image);

/** A small label above the title. */
export const CardEyebrow: Polymorphic<CardPartProps & Parts<'CardEyebrow'>, 'p'> = part<CardPartProps>(
  'CardEyebrow',
  'p',
  eyebrow,
);

/** An `h3`, or another level with `as`. */
export const CardTitle: Polymorphic<CardPartProps & Parts<'CardTitle'>, 'h3'> = part<CardPartProps>(
  'CardTitle',
  'h3',
  title,
);

/** Supporting text. */
export const CardBody: Polymorphic<CardPartProps & Parts<'CardBody'>, 'div'> = part<CardPartProps>(
  'CardBody',
  'div',
  body,
);

/** A row of actions, kept at the foot of a tall card. */
export const CardFooter: Polymorphic<CardPartProps & Parts<'CardFooter'>, 'div'> = part<CardPartProps>(
  'CardFooter',
  'div',
  footer,
);

'use client';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { useWords } from '../../provider/words/useWords';
import { styleProps, type RenderProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { followPress } from '../shared/followPress';
import { ChevronForward } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';
import { useLastingKeys } from '../shared/useLastingKeys';

const trail = recipe({
  base: ['min-w-0', font.body, paint.mutedText],
  variants: { size: { sm: 'text-xs', md: 'text-sm', lg: 'text-base' } },
  defaults: { size: 'md' },
});
const crumb = recipe({
  base: [
    'min-w-0 py-1 break-words no-underline underline-offset-4 [&[href]:hover]:underline',
    radius.small,
    paint.focusRing,
  ],
  variants: { current: { true: ['font-medium', paint.text] } },
});

export interface Crumb extends RenderProps {
  label: ReactNode;
  href?: string | undefined;
}

export interface BreadcrumbsProps extends ElementProps<typeof trail, 'nav'>, Parts<'Breadcrumbs'> {
  /** The steps from the top down; the last is the current page. Or pass `BreadcrumbsItem` children. */
  items?: readonly Crumb[] | null | undefined;
}
export interface BreadcrumbsItemProps extends ElementProps<typeof crumb, 'a'>, Parts<'BreadcrumbsItem'> {}

/** One step: a link if it has `href` or `render`. Mark the last as `current`. */
export const BreadcrumbsItem = component<BreadcrumbsItemProps>('BreadcrumbsItem', (props) => (
  <li data-rw="" data-slot="breadcrumbs-step" className="group flex min-w-0 items-center gap-1.5">
    <ChevronForward className="shrink-0 group-first:hidden" />
    {slot('breadcrumbs-item', props.href ? 'a' : 'span', {
      'aria-current': props.current ? 'page' : undefined,
      ...styleProps(crumb, props),
    })}
  </li>
));

/** Shows where a page lies in a site. With no steps it renders nothing. */
export const Breadcrumbs = component<BreadcrumbsProps>(
  'Breadcrumbs',
  function Breadcrumbs({ items: given, children, ...props }) {
    const items = given ?? [];
    const keys = useLastingKeys(items)(items);
    const { breadcrumbs } = useWords();
    if (!items.length && !children) return null;

    const steps = (
      <ol
        data-rw=""
        data-slot="breadcrumbs-list"
        onPointerDownCapture={followPress}
        className="flex flex-wrap items-center gap-x-1.5"
      >
        <Ground theme={props.theme}>
          {items.map(({ label, ...link }, index) => (
            <BreadcrumbsItem key={keys[index]} current={!children && index === items.length - 1} {...link}>
              {label}
            </BreadcrumbsItem>
          ))}
          {children}
        </Ground>
      </ol>
    );
    return slot('breadcrumbs', 'nav', { 'aria-label': breadcrumbs, ...styleProps(trail, props), children: steps });
  },
);

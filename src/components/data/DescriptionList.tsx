'use client';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { breakAnywhere } from '../shared/control';
import { slot, type ElementProps } from '../shared/part';
import { shownValue, useShowText } from './shownValue';

const list = recipe({ base: ['flex min-w-0 flex-col gap-3 text-sm', breakAnywhere, font.body] });

export interface DescriptionItem {
  /** The name of the fact. */
  label: ReactNode;
  /** The fact. A date, a boolean or a list shows as in a table, and an empty one as a dash. */
  value: ReactNode | Date;
}

export interface DescriptionListProps
  extends Omit<ElementProps<typeof list, 'dl'>, 'children'>, Parts<'DescriptionList'> {
  /** The facts, each with a `label` and a `value`. */
  items: readonly DescriptionItem[];
  /** `horizontal` puts each label beside its value, where there is room. Default: `horizontal`. */
  orientation?: 'horizontal' | 'vertical' | undefined;
}

/** Labelled facts about one thing. */
export const DescriptionList = component<DescriptionListProps>(
  'DescriptionList',
  function DescriptionList({ items, orientation = 'horizontal', ...props }) {
    const show = useShowText();
    const isRow = orientation === 'horizontal';
    const rows = items.map(({ label, value }, index) => (
      // It wraps by its own width, so it also suits a narrow card on a wide screen.
      <div
        key={index}
        data-rw=""
        data-slot="description-item"
        className={isRow ? 'flex flex-wrap items-baseline gap-x-4 gap-y-0.5' : 'flex flex-col gap-0.5'}
      >
        <dt
          data-rw=""
          data-slot="description-label"
          className={`${isRow ? 'w-36' : ''} ${paint.mutedText(props.theme)}`}
        >
          {label}
        </dt>
        <dd data-rw="" data-slot="description-value" className={isRow ? 'min-w-0 flex-[1_1_9rem]' : undefined}>
          {(!Number.isNaN(value) && shownValue(value, show)) || '–'}
        </dd>
      </div>
    ));
    return slot('description-list', 'dl', {
      ...styleProps(list, props),
      children: <Ground theme={props.theme}>{rows}</Ground>,
    });
  },
);

'use client';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { breakAnywhere } from '../shared/control';
import { slot, type ElementProps } from '../shared/part';

const root = recipe({
  base: ['flex min-w-0 flex-col items-center gap-1 px-4 py-10 text-center text-sm', breakAnywhere, font.body],
});
const disc = recipe({
  base: ['rw-icons mb-2 flex size-12 items-center justify-center rounded-full text-xl', paint.tint],
});
const heading = recipe({ base: ['text-base font-semibold', font.heading, paint.text] });

export interface EmptyStateProps extends Omit<ElementProps<typeof root, 'div'>, 'title'>, Parts<'EmptyState'> {
  /** What is missing, such as "No orders yet". */
  title: ReactNode;
  /** Why, or what to do about it. */
  description?: ReactNode;
  /** An icon above the title, on the role's tint. */
  icon?: ReactNode;
  /** Makes the title a heading of this level. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}

/** Stands where there is nothing to show. Its children are the buttons that change that. */
export const EmptyState = component<EmptyStateProps>(
  'EmptyState',
  ({ title, description, icon, headingLevel, children, ...props }) => {
    const { theme } = props;
    const role = semanticRole(theme, props.role) ?? 'neutral';
    const content = (
      <Ground theme={theme}>
        {icon && (
          <span data-rw="" data-slot="empty-state-icon" aria-hidden className={disc(theme, { role })}>
            <Ground on={role}>{icon}</Ground>
          </span>
        )}
        {slot('empty-state-title', headingLevel ? `h${headingLevel}` : 'div', {
          className: heading(theme),
          children: title,
        })}
        {description && (
          <div data-rw="" data-slot="empty-state-description" className={`max-w-[24rem] ${paint.mutedText(theme)}`}>
            {description}
          </div>
        )}
        {children && (
          <div
            data-rw=""
            data-slot="empty-state-actions"
            className="mt-3 flex max-w-full flex-wrap justify-center gap-2"
          >
            {children}
          </div>
        )}
      </Ground>
    );
    return slot('empty-state', 'div', { ...styleProps(root, props), children: content });
  },
);

'use client';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { byDensity, font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { useWords } from '../../provider/words/useWords';
import { styleProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Button } from '../actions/Button';
import { iconSlots } from '../shared/control';
import { Cross } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';
import { roleGlyph } from './roleGlyph';

const alert = recipe({
  base: [
    'flex min-w-0 items-start gap-2.5 border text-sm break-words',
    byDensity('px-3 py-2', 'px-4 py-3', 'px-5 py-4'),
    radius.box,
    font.body,
  ],
  variants: { variant: { soft: [paint.wash, 'border-transparent'], outline: [paint.text, paint.hairline] } },
  defaults: { role: 'info', variant: 'soft' },
});
const glyph = recipe({ base: ['flex h-5 shrink-0 items-center', iconSlots] });

export interface AlertProps extends Omit<ElementProps<typeof alert, 'div'>, 'title'>, Parts<'Alert'> {
  /** A first line in bold. */
  title?: ReactNode;
  /** Replaces the role's icon. `false` leaves it out. */
  icon?: ReactNode;
  /** Adds a close button. Hiding the alert is then up to you. */
  onClose?: (() => void) | undefined;
}

/** A message in the page. `danger` and `warning` interrupt a screen reader; other roles wait their turn. */
export const Alert = component<AlertProps>('Alert', function Alert({ title, icon, onClose, children, ...props }) {
  const { close } = useWords();
  const role = semanticRole(props.theme, props.role) ?? 'info';
  const shownIcon = icon === undefined ? roleGlyph(role) : icon;

  const content = (
    <Ground theme={props.theme} on={props.variant === 'outline' ? undefined : role}>
      {shownIcon && (
        <span data-rw="" data-slot="alert-icon" className={glyph(props.theme)}>
          {shownIcon}
        </span>
      )}
      <div data-rw="" data-slot="alert-text" className="min-w-0 flex-1">
        {title && (
          <div data-rw="" data-slot="alert-title" className="font-semibold">
            {title}
          </div>
        )}
        {children}
      </div>
      {onClose && (
        <Button
          data-rw=""
          data-slot="alert-close"
          role={role}
          variant="ghost"
          size="sm"
          icon={<Cross />}
          aria-label={close}
          className="-my-1.5 -me-2.5"
          onClick={() => onClose()}
        />
      )}
    </Ground>
  );
  return slot('alert', 'div', {
    role: role === 'danger' || role === 'warning' ? 'alert' : 'status',
    ...styleProps(alert, props),
    children: content,
  });
});

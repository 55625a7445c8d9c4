'use client';
import { Progress as Base } from '@base-ui/react/progress';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { useNumberLocale } from '../../provider/useLocale';
import { useWords } from '../../provider/useWords';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Size } from '../shared/control';
import { useRestyleKey } from '../shared/useRestyleKey';

const root = recipe({ base: ['grid w-full grid-cols-[minmax(0,1fr)_auto] gap-y-1.5 text-sm break-words', font.body] });
const track = recipe({
  base: ['rw-print col-span-2 overflow-hidden rounded-full forced-colors:[outline:1px_solid]', paint.track, paint.mark],
  variants: { size: { sm: 'h-1', md: 'h-1.5', lg: 'h-2' } },
  defaults: { size: 'md' },
});
const bar = recipe({
  base: 'h-full rounded-full forced-colors:[background:Highlight]',
  variants: {
    known: {
      true: 'bg-current motion-safe:transition-[width]',
      false: 'bg-[repeating-linear-gradient(120deg,currentColor_0_6px,transparent_6px_12px)] motion-safe:animate-pulse',
    },
  },
});

export interface ProgressProps extends Omit<RecipeProps<typeof root, typeof Base.Root>, 'value' | 'children'> {
  /** How far it has come. Leave it out when that is not known. A value past either end counts as that end. */
  value?: number | null | undefined;
  /** Shown above the bar, and its name. */
  label?: ReactNode;
  /** Shows the formatted value above the bar. */
  showValue?: boolean | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

/** Shows how far a task has come. */
export const Progress = component<ProgressProps>(
  'Progress',
  function Progress({ value, label, showValue, size, ...props }) {
    const { theme, role, min = 0, max = 100 } = props;
    const { loading } = useWords();
    const known = typeof value === 'number' && !Number.isNaN(value);

    return (
      <Base.Root
        key={useRestyleKey()}
        data-slot="progress"
        {...(!label && { 'aria-label': loading })}
        {...(!known && { 'aria-valuetext': loading })}
        {...styleProps(root, props)}
        locale={useNumberLocale(props.locale)}
        value={known ? Math.min(max, Math.max(min, value)) : null}
      >
        {label && (
          <Base.Label data-slot="progress-label" className="font-medium">
            {label}
          </Base.Label>
        )}
        {showValue && known && (
          <Base.Value
            data-slot="progress-value"
            suppressHydrationWarning
            className={`col-start-2 ps-3 tabular-nums ${paint.mutedText(theme)}`}
          />
        )}
        <Base.Track data-slot="progress-track" className={track(theme, { role, size })}>
          <Base.Indicator data-slot="progress-bar" className={bar(theme, { known })} />
        </Base.Track>
      </Base.Root>
    );
  },
);

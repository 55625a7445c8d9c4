'use client';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { useWords } from '../../provider/words/useWords';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Arc } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';

const spinner = recipe({
  base: ['inline-flex shrink-0 align-middle', (theme, role) => (role ? paint.mark(theme, role) : '')],
  variants: { size: { sm: 'size-4', md: 'size-5', lg: 'size-8' } },
  defaults: { size: 'md' },
});

export interface SpinnerProps extends Omit<ElementProps<typeof spinner, 'span'>, 'children'>, Parts<'Spinner'> {
  /** What assistive technology announces. Default: "Loading". */
  label?: string | undefined;
}

/** Shows that something is under way. With no role it takes the colour of the text around it. */
export const Spinner = component<SpinnerProps>('Spinner', function Spinner({ label, ...props }) {
  const { loading } = useWords();
  const children = <Arc className="size-full animate-spin motion-reduce:animate-pulse" />;
  return slot('spinner', 'span', {
    role: 'status',
    'aria-label': label ?? loading,
    ...styleProps(spinner, props),
    children,
  });
});

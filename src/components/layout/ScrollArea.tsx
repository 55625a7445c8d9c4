'use client';
import { CSPProvider } from '@base-ui/react/csp-provider';
import { useCSPContext } from '@base-ui/react/internals/csp-context';
import { ScrollArea as Base } from '@base-ui/react/scroll-area';
import type { Ref } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { useRestyleKey } from '../shared/useRestyleKey';

const root = recipe({ base: 'flex min-h-0 min-w-0 flex-col' });
const viewport = recipe({
  base: ['min-h-0 flex-1 rounded-[inherit] [scrollbar-width:none] [&::-webkit-scrollbar]:hidden', paint.focusRing],
});
const thumb = recipe({ base: ['rounded-full border-[length:3px]', paint.boundary] });

export interface ScrollAreaProps extends RecipeProps<typeof root, typeof Base.Root>, Parts<'ScrollArea'> {
  /** The element that scrolls, for reading or setting its position. */
  viewportRef?: Ref<HTMLDivElement> | undefined;
}

/** A box that scrolls, with thin themed scrollbars. Give it a height or a largest height with `className`. */
export const ScrollArea = component<ScrollAreaProps>(
  'ScrollArea',
  function ScrollArea({ viewportRef, children, 'aria-label': label, ...props }) {
    const csp = useCSPContext();
    return (
      // Our classes hide the native scrollbars, so Base UI need not add a style element that a CSP could block.
      <CSPProvider disableStyleElements key={useRestyleKey()}>
        <Base.Root data-rw="" data-slot="scroll-area" {...styleProps(root, props)}>
          <Base.Viewport
            data-rw=""
            data-slot="scroll-area-viewport"
            ref={viewportRef}
            {...(label && { role: 'region', 'aria-label': label })}
            className={viewport(props.theme)}
          >
            <Base.Content>
              <CSPProvider {...csp}>
                <Ground theme={props.theme}>{children}</Ground>
              </CSPProvider>
            </Base.Content>
          </Base.Viewport>
          {(['vertical', 'horizontal'] as const).map((orientation) => (
            <Base.Scrollbar
              key={orientation}
              data-rw=""
              data-slot="scroll-area-bar"
              data-base-ui-swipe-ignore=""
              orientation={orientation}
              className="flex items-start p-1"
            >
              <Base.Thumb
                data-rw=""
                data-slot="scroll-area-thumb"
                className={thumb(props.theme, { role: props.role })}
              />
            </Base.Scrollbar>
          ))}
        </Base.Root>
      </CSPProvider>
    );
  },
);

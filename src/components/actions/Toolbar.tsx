'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { Toolbar as Base } from '@base-ui/react/toolbar';
import { forwardRef, useContext, useMemo } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { part } from '../shared/part';
import { useRingOnArrows } from '../shared/useRingOnArrows';
import type { ButtonProps } from './Button';
import { ButtonDefaults, buttonScope } from './buttonDefaults';
import { moveInToolbar } from './toolbarKeys';

const bar = recipe({ base: 'flex min-w-0 flex-wrap items-center gap-1 data-[orientation=vertical]:flex-col' });
const separator = recipe({
  base: ['m-1 self-stretch data-[orientation=horizontal]:border-t data-[orientation=vertical]:border-s', paint.divider],
});

export interface ToolbarProps
  extends RecipeProps<typeof bar, 'div'>, Pick<ButtonProps, 'size' | 'disabled'>, Parts<'Toolbar'> {
  /** The default of the buttons inside. Default: `ghost`. */
  variant?: ButtonProps['variant'];
  /** Which arrow keys move the focus, and how the controls lie. Default: `horizontal`. */
  orientation?: 'horizontal' | 'vertical' | undefined;
}
export interface ToolbarSeparatorProps extends RecipeProps<typeof separator, 'div'>, Parts<'ToolbarSeparator'> {}

/** What each `Button` inside renders as. The toolbar alone decides which one Tab reaches, and arrows reach a disabled one. */
const ToolbarItem = /* @__PURE__ */ forwardRef<HTMLButtonElement, Base.Button.Props & { 'data-disabled'?: string }>(
  function ToolbarItem({ tabIndex: _, ...props }, ref) {
    return <Base.Button data-toolbar-item="" {...props} ref={ref} disabled={props['data-disabled'] !== undefined} />;
  },
);

/** A line between a toolbar's controls. */
export const ToolbarSeparator = part<ToolbarSeparatorProps>('ToolbarSeparator', Base.Separator, separator);

/** A row of controls, with arrow keys between them. Its buttons share one stop for Tab, and a field keeps its own. */
export const Toolbar = component<ToolbarProps>(
  'Toolbar',
  function Toolbar({ variant = 'ghost', size, children, ...props }) {
    const role = semanticRole(props.theme, props.role);
    const inForm = useContext(ButtonDefaults)?.useInForm;
    const defaults = useMemo(
      () => buttonScope({ role, variant, size, render: <ToolbarItem /> }, inForm),
      [role, variant, size, inForm],
    );
    const isRtl = useDirection() === 'rtl';
    useRingOnArrows();
    return (
      <Base.Root
        data-rw=""
        data-slot="toolbar"
        {...styleProps(bar, props)}
        onKeyDown={(event) => {
          props.onKeyDown?.(event);
          event.preventBaseUIHandler();
          moveInToolbar(event, props.orientation === 'vertical', isRtl);
        }}
      >
        <Ground theme={props.theme}>
          <ButtonDefaults.Provider value={defaults}>{children}</ButtonDefaults.Provider>
        </Ground>
      </Base.Root>
    );
  },
);

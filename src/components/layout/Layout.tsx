'use client';
import type { ReactElement } from 'react';
import { assertRole } from '../../paints/definePaint';
import { lookOf } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { component, type Themed } from '../../provider/component';
import { Ground, NEUTRAL_GROUNDS, type Background } from '../../provider/Ground';
import { overrideClasses } from '../../styling/merge';
import type { LayoutGroup } from '../../styling/layoutClasses';
import type { CommonProps, RenderProps } from '../../provider/props';
import { ariaRole, semanticRole } from '../../styling/recipe';
import type { PartedName, Parts } from '../../styling/parts';
import type { AnyTheme, Role } from '../../themes/Theme';
import { slot, type Polymorphic } from '../shared/part';

export interface LayoutProps extends CommonProps, RenderProps {
  /** Display, position, inset, stacking and overflow. */
  layout?: LayoutGroup<'layout'> | undefined;
  /** As a flex container, and as an item of one. */
  flex?: LayoutGroup<'flex'> | undefined;
  /** As a grid container, and as an item of one. */
  grid?: LayoutGroup<'grid'> | undefined;
  /** Width and height, with their limits. */
  dimensions?: LayoutGroup<'dimensions'> | undefined;
  /** Padding, margin and gap. */
  spacing?: LayoutGroup<'spacing'> | undefined;
  /** Width, radius and style. The colour is the theme's divider, or that of the role in `color`. */
  border?: (LayoutGroup<'border'> & { color?: Role | undefined }) | undefined;
  /** Paints the element and keeps the components inside readable on it. A semantic `role` does the same. */
  background?: Background | undefined;
}

function backgroundClasses(theme: AnyTheme, background: Background): string {
  if (background === 'page') return paint.page(theme);
  if (background === 'surface') return paint.surface(theme);
  if (background === 'inverted') return paint.inverted(theme);
  if (process.env.NODE_ENV !== 'production') assertRole(lookOf(theme), background, 'background', NEUTRAL_GROUNDS);
  return paint.wash(theme, background);
}

function box(name: string, base: string, props: Themed<LayoutProps>): ReactElement {
  const { theme, role, layout, flex, grid, dimensions, spacing, border, background: given, className, ...rest } = props;
  const background = given ?? semanticRole(theme, role);
  const { color, ...borderClasses } = border ?? {};

  const classes = [
    border && paint.divider(theme),
    background && backgroundClasses(theme, background),
    color && paint.boundary(theme, color),
    ...[layout, flex, grid, dimensions, spacing, borderClasses].flatMap((group) => Object.values(group ?? {}).flat()),
  ];
  const styled = {
    role: ariaRole(theme, role),
    className: overrideClasses(overrideClasses(base, classes.filter(Boolean).join(' ')), className),
    ...rest,
  };
  return (
    <Ground theme={theme} on={background}>
      {slot(name, 'div', styled)}
    </Ground>
  );
}

type LayoutComponent<Name extends PartedName> = Polymorphic<LayoutProps & Parts<Name>, 'div'>;

/** A centred block with a largest width. */
export const Container: LayoutComponent<'Container'> = component<LayoutProps>('Container', (props) =>
  box('container', 'mx-auto w-full max-w-[80rem]', props),
);

/** Lays its children out side by side. */
export const FlexRow: LayoutComponent<'FlexRow'> = component<LayoutProps>('FlexRow', (props) =>
  box('flex-row', 'flex flex-row', props),
);

/** Stacks its children. */
export const FlexColumn: LayoutComponent<'FlexColumn'> = component<LayoutProps>('FlexColumn', (props) =>
  box('flex-column', 'flex flex-col', props),
);

/** A CSS grid, with one column until `grid.columns` says otherwise. */
export const Grid: LayoutComponent<'Grid'> = component<LayoutProps>('Grid', (props) =>
  box('grid', 'grid grid-cols-1', props),
);

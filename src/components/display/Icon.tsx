'use client';
import type { ComponentType } from 'react';
import { lookOf } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { Role } from '../../themes/Theme';
import { slot, type ElementProps } from '../shared/part';

const icon = recipe({
  base: ['inline-flex shrink-0 align-middle [&>svg]:size-full', (theme, role) => (role ? paint.text(theme, role) : '')],
  variants: { size: { sm: 'size-4', md: 'size-5', lg: 'size-6' } },
  defaults: { size: 'md' },
});

export interface IconProps extends Omit<ElementProps<typeof icon, 'span'>, 'color'>, Parts<'Icon'> {
  /** An SVG component from any icon set. Or pass the `<svg>` as the child. */
  icon?: ComponentType | undefined;
  /** A role, or any CSS colour, whose contrast is then yours to check. Default: the colour of the text. */
  color?: Role | (string & {}) | undefined;
  /** Names the icon. Without it, the icon is hidden from assistive technology. */
  label?: string | undefined;
}

/** Sizes and colours an SVG that draws with `currentColor`. */
export const Icon = component<IconProps>('Icon', ({ icon: Svg, color, label, children, style, ...props }) => {
  const isRole = !!color && lookOf(props.theme).roles.has(color);
  const { className, ...rest } = styleProps(icon, props);
  const name = label ?? props['aria-label'];

  return slot('icon', 'span', {
    ...(name || props['aria-labelledby'] ? { role: 'img', 'aria-label': name } : { 'aria-hidden': true }),
    ...rest,
    className: isRole ? icon(props.theme, { ...props, role: color }) : className,
    style: color && !isRole ? { color, ...style } : style,
    children: Svg ? <Svg /> : children,
  });
});

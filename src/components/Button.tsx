'use client';
import type { ComponentPropsWithRef, ReactNode } from 'react';
import { component } from '../provider/component';
import type { CommonProps, RenderProps } from '../styling/props';
import { ariaRole } from '../styling/recipe';
import { buttonElement } from '../unstyled/LoadingButton';
import { button } from './Button.recipe';
import type { Size } from './shared/control';
import { Arc } from './shared/glyphs';

export interface ButtonProps extends Omit<ComponentPropsWithRef<'button'>, 'role'>, CommonProps, RenderProps {
  /** How strongly the button is filled. Default: `soft`. */
  variant?: 'soft' | 'solid' | 'outline' | 'ghost' | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
  /** The label when there are no children; otherwise the native tooltip. */
  title?: string | undefined;
  /** An icon before the label. */
  icon?: ReactNode;
  /** An icon after the label. */
  endIcon?: ReactNode;
  /** A square button, which `title` or `aria-label` names. It is the default for an icon with no label. */
  iconOnly?: boolean | undefined;
  /** Shows the loader and blocks every way to press the button. Its width, name and focus stay. */
  loading?: boolean | undefined;
  /** Replaces the spinner. */
  loader?: ReactNode;
}

const spinner = <Arc className="animate-spin motion-reduce:animate-pulse" />;

/** Starts an action. With `render`, it lends its look to a link. */
export const Button = component<ButtonProps>('Button', (props) => {
  const {
    theme,
    role,
    variant,
    size,
    className,
    title,
    icon,
    endIcon,
    iconOnly: square,
    loading,
    loader = spinner,
    render,
    children,
    ...rest
  } = props;
  const hasChildren = children !== undefined && children !== null && children !== false;
  const iconOnly = square ?? (!!icon && !hasChildren && !title);
  const label = hasChildren ? children : iconOnly ? undefined : title;

  const dom = rest as ComponentPropsWithRef<'button'> & { 'data-slot'?: string };
  dom['data-slot'] ??= 'button';
  dom.className = button(theme, { role, variant, size, iconOnly, className });
  dom.children =
    icon || endIcon ? (
      <>
        {icon}
        {label}
        {endIcon}
      </>
    ) : (
      label
    );
  if (ariaRole(theme, role)) dom.role = role;
  if (title && (hasChildren || iconOnly)) dom.title = title;
  if (title && iconOnly) dom['aria-label'] ??= title;

  return buttonElement(dom, render, loading, loader);
});

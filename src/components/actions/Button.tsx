'use client';
import { useContext, type ComponentPropsWithRef, type ReactElement, type ReactNode, type Ref } from 'react';
import { bundled } from '../../provider/bundled';
import { withDefaults, withOverride, type AnyProps } from '../../provider/parts/withOverride';
import { overrideClasses } from '../../styling/merge';
import type { CommonProps, RenderProps } from '../../provider/props';
import { ariaRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { AnyTheme, ComponentOverride } from '../../themes/Theme';
import { buttonElement } from '../../unstyled/LoadingButton';
import { button, plainButton } from './Button.recipe';
import { ButtonDefaults } from './buttonDefaults';
import { breakAnywhere, type Size } from '../shared/control';
import { Arc } from '../shared/glyphs';

export interface ButtonProps
  extends Omit<ComponentPropsWithRef<'button'>, 'role'>, CommonProps, RenderProps, Parts<'Button'> {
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

const SPIN = 'animate-spin motion-reduce:animate-pulse';

const OWN_PROPS = new Set(
  'theme role variant size className classNames title icon endIcon iconOnly loading loader render children'.split(' '),
);

function renderButton(props: ButtonProps, theme: AnyTheme, ref: Ref<never>): ReactElement {
  const { role, variant, size, title, icon, endIcon, children } = props;
  const hasChildren = children !== undefined && children !== null && children !== false;
  const iconOnly = props.iconOnly ?? (!!icon && !hasChildren && !title);
  const label = hasChildren ? children : iconOnly ? undefined : title;

  // Only for a word that could overflow: on every button, a table or grid would squeeze labels to one letter a line.
  const hasLongWord = typeof label === 'string' && label.length > 14 && /\S{15}/.test(label);
  const className = hasLongWord ? overrideClasses(breakAnywhere, props.className) : props.className;

  // An element from `render` may bring such a state of its own.
  const mayBeChosen = props.render || props['aria-pressed'] !== undefined || props['aria-selected'] !== undefined;

  const dom: Record<string, unknown> = {
    'data-rw': '',
    'data-slot': 'button',
    className: (mayBeChosen ? button : plainButton)(theme, { role, variant, size, iconOnly, className }),
    children:
      icon || endIcon ? (
        <>
          {icon}
          {label}
          {endIcon}
        </>
      ) : (
        label
      ),
  };
  // A loop, since a rest pattern that leaves out this many props is several times slower.
  for (const key in props) if (!OWN_PROPS.has(key)) dom[key] = props[key as keyof ButtonProps];
  if (ref) dom.ref = ref;
  // It stays within the pointer's reach for its tooltip, and must not look as if it answered.
  if (dom.disabled && dom['data-has-tooltip'] === '')
    dom.className = String(dom.className).replace(/\S*(hover|active):\S+ ?/g, '');
  if (ariaRole(theme, role)) dom.role = role;
  if (title && (hasChildren || iconOnly)) dom.title = title;
  if (title && iconOnly) dom['aria-label'] ??= title;

  const { loading, loader = loading && <Arc className={overrideClasses(SPIN, props.classNames?.glyph)} /> } = props;
  return buttonElement(dom, props.render, loading, loader);
}

/** The defaults from a parent win over the theme's. */
function useButtonProps(given: AnyProps, override: ComponentOverride | undefined): AnyProps {
  const props = useContext(ButtonDefaults)?.(given) ?? given;
  return override || props.classNames
    ? withOverride(withDefaults(props, override?.defaultProps), 'button', override)
    : props;
}

/** Starts an action. With `render`, it lends its look to a link. */
export const Button = bundled('Button', useButtonProps, renderButton);

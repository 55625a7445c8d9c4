import { overrideClasses } from '../../styling/merge';
import { themeOverride } from '../../styling/themeOverride';
import type { ComponentOverride, SlotClasses } from '../../themes/Theme';

export interface AnyProps extends Record<string, unknown> {
  variant?: unknown;
  size?: unknown;
  className?: string | undefined;
  classNames?: SlotClasses | undefined;
}

export function withDefaults(given: AnyProps, defaults: AnyProps | undefined): AnyProps {
  const props = { ...given };
  for (const key in defaults) if (props[key] === undefined) props[key] = defaults[key];
  return props;
}

/**
 * A component's props with the theme's classes under its own, and its family's between the two.
 * Those for the part `root` also go under `className`. `looks` has the `variant` and `size` that show.
 */
export function withOverride(
  props: AnyProps,
  root: string,
  override: ComponentOverride = {},
  inherited?: SlotClasses,
  looks: AnyProps = props,
): AnyProps {
  let classNames: SlotClasses | undefined;
  for (const layer of [override.classNames, inherited, props.classNames]) {
    for (const slot in layer) (classNames ??= {})[slot] = overrideClasses(classNames[slot] ?? '', layer[slot]);
  }
  const className = [classNames?.[root], props.className].reduce(overrideClasses, themeOverride(override, looks));
  return { ...props, className, classNames };
}

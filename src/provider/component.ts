'use client';
import { useContext, useMemo, type NamedExoticComponent, type ReactNode, type Ref } from 'react';
import { jsx } from 'react/jsx-runtime';
import { overrideClasses } from '../styling/merge';
import { UNUSUAL_LOOKS } from '../styling/themeOverride';
import type { AnyTheme, ComponentOverride, SlotClasses } from '../themes/Theme';
import { bundled } from './bundled';
import { dress, selfDressing } from './parts/dress';
import { familyAround, familyHeadedBy } from './parts/families';
import { rootSlot } from './parts/rootSlots';
import { withDefaults, withOverride, type AnyProps } from './parts/withOverride';

export type Themed<Props> = Props & { theme: AnyTheme };

const MAX_KEPT = 1000;
const kept = new Map<string, SlotClasses>();

/** One object for the same content, so that an inline `classNames` renders no memoised row again. It needs no hook. */
function settled(classNames: SlotClasses | undefined): SlotClasses | undefined {
  const key = JSON.stringify(classNames ?? {});
  if (key === '{}') return undefined;
  if (kept.size > MAX_KEPT) kept.clear();
  return kept.get(key) ?? kept.set(key, classNames!).get(key);
}

/**
 * `component` in one layer, for those that are a single element and that pages render by the thousand.
 * The `classNames` that `render` gets are those of the other parts: the root's are in `className`.
 */
/* @__NO_SIDE_EFFECTS__ */
export function leanComponent<Props>(
  name: string,
  render: (props: Props, theme: AnyTheme, ref: Ref<never>, classNames?: SlotClasses) => ReactNode,
): NamedExoticComponent<Props> {
  const [Around, Headed] = [familyAround(name), familyHeadedBy(name)];

  function useProps(given: AnyProps, override: ComponentOverride | undefined): AnyProps {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed for each component.
    const inherited = Around && useContext(Around);
    if (!override && !inherited && !given.classNames) return given;
    const own = withDefaults(given, override?.defaultProps);
    const root = rootSlot(name, own);
    const props = withOverride(own, root, override, inherited, withDefaults(own, UNUSUAL_LOOKS[name]));
    // Inside another bundled component, `className` is that one's layout, and `classNames` are the app's.
    if (given['data-rw'] === '') props.className = overrideClasses(props.className!, given.classNames?.[root]);
    // A short form gives the root's classes twice: in `className`, and through the family.
    if (props.classNames?.[root]) props.className = [...new Set(props.className!.split(' '))].join(' ');
    return props;
  }

  return bundled<Props>(name, useProps, (props, theme, ref) => {
    let node: ReactNode;
    let all: SlotClasses | undefined;
    if ('classNames' in (props as AnyProps)) {
      const { classNames, ...rest } = props as AnyProps;
      all = classNames;
      node = render(rest as Props, theme, ref, all && settled({ ...all, [rootSlot(name, rest)]: undefined }));
    } else node = render(props, theme, ref);
    // With or without classes, so that some which come later remount nothing.
    return Headed ? jsx(Headed.Provider, { value: all && settled(all), children: node }) : node;
  });
}

/** The props that a bundled component renders with. */
export const themed = <Props>(props: Props, theme: AnyTheme, ref: Ref<never>): Themed<Props> =>
  ref ? { ...props, theme, ref } : { ...props, theme };

/**
 * `withTheme` for the bundled components. It applies the theme's overrides for `name`, and dresses what `render` gives
 * in `classNames`. A switch of mode changes styled-components' context but not the look, so it stops at the outer layer
 * and `render` does not run.
 */
/* @__NO_SIDE_EFFECTS__ */
export function component<Props>(
  name: string,
  render: (props: Themed<Props>, classNames: SlotClasses | undefined) => ReactNode,
): NamedExoticComponent<Props> {
  const Body = ({ props, classNames }: { props: Themed<Props>; classNames: SlotClasses | undefined }): ReactNode =>
    dress(render(props, classNames), classNames);
  const Component = leanComponent<Props>(name, function useBody(props, theme, ref, classNames) {
    return useMemo(() => jsx(Body, { props: themed(props, theme, ref), classNames }), [props, theme, ref, classNames]);
  });
  selfDressing.add(Component);
  return Component;
}

'use client';
import type { ComponentPropsWithRef, ElementType, JSX, NamedExoticComponent, ReactElement, ReactNode } from 'react';
import { leanComponent, themed } from '../../provider/component';
import { Ground, type Background } from '../../provider/Ground';
import {
  styleProps,
  type CommonProps,
  type RecipeProps,
  type RenderProps,
  type VariantProps,
} from '../../provider/props';
import type { Recipe } from '../../styling/recipe';
import { element } from '../../provider/element';
import { slotName } from '../../provider/parts/rootSlots';

/** The props of a native element with a recipe. */
export type ElementProps<R, Tag extends ElementType> = RecipeProps<R, Tag> & RenderProps;

/** What a polymorphic component adds to its element's props. */
export type OwnProps<R> = VariantProps<R> & CommonProps & RenderProps;

type Tags = keyof HTMLElementTagNameMap & keyof JSX.IntrinsicElements;

export type PolymorphicProps<Own, Tag extends Tags> = Own & {
  /** The element to render. Its native props and `ref` follow. */
  as?: Tag;
} & Omit<ComponentPropsWithRef<Tag>, keyof Own | 'as'>;

export interface Polymorphic<Own, Default extends Tags> {
  <Tag extends Tags = Default>(props: PolymorphicProps<Own, Tag>): ReactNode;
  // Last, since `ComponentProps`, `styled()` and `tw()` read only the last signature.
  (props: PolymorphicProps<Own, Default>): ReactNode;
  displayName?: string | undefined;
}

/** Renders a tag, which `as` and `render` can swap, or a Base UI part, which handles `render` itself. */
export function slot(name: string, Tag: ElementType, props: object): ReactElement {
  if (typeof Tag !== 'string') return <Tag data-rw="" data-slot={name} {...props} />;
  const { as, render } = props as RenderProps & { as?: ElementType };
  const dom: Record<string, unknown> = { 'data-rw': '', 'data-slot': name };
  // A loop, since a rest pattern and a spread would copy the props twice.
  for (const key in props) if (key !== 'as' && key !== 'render') dom[key] = props[key as never];
  return element(as ?? Tag, dom, render);
}

/**
 * A component that is one element with one recipe. `on` names the ground that the recipe paints;
 * `same` paints none, and only passes a `theme` prop down to the parts inside.
 */
/* @__NO_SIDE_EFFECTS__ */
export function part<Props>(
  name: string,
  Tag: ElementType,
  style: { config: object },
  on?: Background | 'same',
): NamedExoticComponent<Props> {
  const dataSlot = slotName(name);
  return leanComponent<Props>(name, (props, theme, ref) => {
    const content = slot(dataSlot, Tag, styleProps(style as Recipe, themed(props, theme, ref)));
    if (!on) return content;
    return (
      <Ground theme={theme} on={on === 'same' ? undefined : on}>
        {content}
      </Ground>
    );
  });
}

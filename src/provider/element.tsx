'use client';
import { useRender } from '@base-ui/react/use-render';
import type { ElementType, ReactElement, Ref } from 'react';
import { jsx } from 'react/jsx-runtime';

type ElementProps = Record<string, unknown> & { ref?: Ref<HTMLElement> };

function Rendered({ render, props: { ref, ...props } }: { render: unknown; props: ElementProps }): ReactElement {
  return useRender({ render: render as useRender.RenderProp, ref, props });
}

/** An element with these props, or what `render` swaps in for it. Only the swap costs a component layer. */
export function element(Tag: ElementType, props: object, render?: unknown): ReactElement {
  // `jsx` takes the object as it is, where a spread would copy it.
  return render ? <Rendered render={render} props={props as ElementProps} /> : jsx(Tag, props);
}

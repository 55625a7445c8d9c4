'use client';
import { useRender } from '@base-ui/react/use-render';
import type { ElementType, ReactElement, Ref } from 'react';

type ElementProps = Record<string, unknown> & { ref?: Ref<HTMLElement> };

function Rendered({ render, props: { ref, ...props } }: { render: unknown; props: ElementProps }): ReactElement {
  return useRender({ render: render as useRender.RenderProp, ref, props });
}

/** An element with these props, or what `render` swaps in for it. Only the swap costs a component layer. */
export function element(Tag: ElementType, props: object, render?: unknown): ReactElement {
  return render ? <Rendered render={render} props={props as ElementProps} /> : <Tag {...props} />;
}

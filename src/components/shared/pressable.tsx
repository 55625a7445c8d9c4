'use client';
import { useRender } from '@base-ui/react/use-render';
import {
  forwardRef,
  isValidElement,
  useCallback,
  useState,
  type ElementType,
  type ReactElement,
  type Ref,
} from 'react';
import { lendPointerEventToPresses } from './lendPointerEvent';
import { setRef } from './refs';

type ElementProps = Record<string, unknown> & { ref?: Ref<HTMLElement> };

/** Whether an element will be a `<button>`, as far as that shows before it is rendered. */
function looksLikeButton({ type, props }: ReactElement<ElementProps>, otherwise: boolean): boolean {
  if (typeof type === 'string') return type === 'button';
  if (isValidElement<ElementProps>(props.render)) return looksLikeButton(props.render, otherwise);
  return !('href' in props || 'to' in props) && otherwise;
}

interface CheckedProps {
  render: ReactElement;
  props: ElementProps;
  isButton: boolean;
  correct(isButton: boolean): void;
}

/** Hands the element to Base UI only once Base UI has been told the truth about it. */
function Checked({ render, props: { ref, ...props }, isButton, correct }: CheckedProps): ReactElement {
  const check = useCallback(
    (element: HTMLElement | null) =>
      element && (element.tagName === 'BUTTON') !== isButton ? correct(!isButton) : setRef(ref, element),
    [ref, isButton, correct],
  );
  return useRender({ render, props, ref: check });
}

interface PartProps {
  render?: unknown;
  nativeButton?: boolean | undefined;
}

/** Wraps a Base UI part that acts as a button, so that nobody has to say whether `render` gives a native one. */
/* @__NO_SIDE_EFFECTS__ */
export function pressable<Component extends ElementType>(part: Component, isButtonByDefault = true): Component {
  const Part: ElementType = part;
  lendPointerEventToPresses();
  return forwardRef<HTMLElement, PartProps>(function Pressable(props, ref) {
    const { render } = props;
    const [found, correct] = useState<boolean>();
    if (props.nativeButton !== undefined || !isValidElement<ElementProps>(render)) return <Part {...props} ref={ref} />;

    const isButton = found ?? looksLikeButton(render, isButtonByDefault);
    const checked = (given: ElementProps): ReactElement => <Checked props={given} {...{ render, isButton, correct }} />;
    return <Part {...props} ref={ref} nativeButton={isButton} render={checked} />;
  }) as unknown as Component;
}

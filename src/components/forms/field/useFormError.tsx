'use client';
import { useCallback, useContext, useState, type ReactNode, type Ref, type RefCallback } from 'react';
import { useBothRefs } from '../../shared/refs';
import { FieldContext } from './fieldContext';
import { keepPresses } from './keepPress';

/** How a `Form` gives a field its error. By element and not by context, so that it reaches a field that `form=` ties. */
export const errorSetters: WeakMap<Element, (error: ReactNode) => void> = /* @__PURE__ */ new WeakMap();

/** The error of a `Field` or `Fieldset`, its own and then its form's, and the ref by which the form finds it. */
export function useFormError<Root extends Element>(props: {
  error?: ReactNode;
  children?: ReactNode;
  ref?: Ref<Root> | undefined;
}): [error: ReactNode, ref: RefCallback<Root>] {
  const [placed, setPlaced] = useState<ReactNode>();
  const fromForm = useContext(FieldContext).errorOf?.(props.children) ?? placed;
  const register = useCallback((root: Root | null) => {
    if (root) errorSetters.set(root, setPlaced);
    keepPresses(root);
  }, []);
  const error = fromForm ? (
    <>
      {props.error}
      {fromForm}
    </>
  ) : (
    props.error
  );
  return [error, useBothRefs(props.ref, register)];
}

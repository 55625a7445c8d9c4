'use client';
import { useInsertionEffect, useRef } from 'react';

/** The newest of a value that is often written inline, for an effect or a handler that must not change with it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

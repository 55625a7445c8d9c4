'use client';
import { useRef } from 'react';
import { sameData } from '../paints/sameData';

/** Keeps the identity of a value while its content stays the same, so that an inline object re-renders nothing. */
export function useStable<T>(value: T): T {
  const kept = useRef(value);
  if (!sameData(kept.current, value)) kept.current = value;
  return kept.current;
}

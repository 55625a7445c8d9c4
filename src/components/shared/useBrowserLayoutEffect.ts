'use client';
import { useEffect, useLayoutEffect } from 'react';

/** React 18 warns of `useLayoutEffect` on a server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

'use client';
import { useMemo } from 'react';
import { chartColors } from '../paints/chartColors';
import { useTheme } from './useTheme';

/** `chartColors` for the theme that the page shows. */
export function useChartColors(count: number): string[] {
  const theme = useTheme();
  return useMemo(() => chartColors(theme, count), [theme, count]);
}

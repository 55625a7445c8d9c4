'use client';
import { useDeferredValue, useEffect, useState } from 'react';
import { useLatest } from '../../components/shared/useLatest';
import type { ChartData } from '../useChartData';

/** A longer table would slow the chart down, and the screen reader too. */
export const PAGE = 100;
const CATCH_UP_MS = 250;

/** The data for the table of values. A full page takes longer to lay out than the marks, so it follows them. */
export function useListedData(data: ChartData): ChartData {
  const deferred = useDeferredValue(data);
  const [listed, setListed] = useState(deferred);
  const latest = useLatest(deferred);
  const isLong = listed.rows.length > PAGE && deferred.rows.length > PAGE;
  const isBehind = listed !== deferred;
  if (isBehind && !isLong) setListed(deferred);

  useEffect(() => {
    if (!isBehind) return;
    // Newer data does not restart the wait, or a live chart's table would never change.
    const timer = setTimeout(() => setListed(latest.current), CATCH_UP_MS);
    return () => clearTimeout(timer);
  }, [isBehind, listed, latest]);
  return listed;
}

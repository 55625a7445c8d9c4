'use client';
import { useMemo } from 'react';
import { fieldOf } from '../components/data/table/model/fields';
import { useIsHydrated } from '../provider/useIsHydrated';
import { useStable } from '../provider/useStable';
import { useLocale, useNumberLocale } from '../provider/words/useLocale';
import type { AnyRow, ChartProps, ChartSeries } from './chartProps';
import { readCategories, type Categories } from './model/categories';
import { checkProps } from './model/checkProps';
import { readValue, valueShower, type ShowValue, type Values } from './model/values';

export interface Series extends ChartSeries {
  label: string;
  values: Values;
}

export interface ChartData {
  /** The component's. */
  name: string;
  /** In the order in which they are drawn. */
  rows: AnyRow[];
  categories: Categories;
  series: Series[];
  isEmpty: boolean;
  show: ShowValue;
}

const NO_ROWS: AnyRow[] = [];

/** A chart's props as points and series. Inline options cost no new work. */
export function useChartData(name: string, props: ChartProps): ChartData {
  if (process.env.NODE_ENV !== 'production') checkProps(name, props);
  const { x } = props;
  const data = props.data ?? NO_ROWS;
  const [given, format, xFormat] = [useStable(props.series), useStable(props.format), useStable(props.xFormat)];
  const [locale, numberLocale, knowsZone] = [useLocale(), useNumberLocale(), useIsHydrated()];

  const points = useMemo(() => {
    const categories = readCategories(data, x, xFormat, { locale, numberLocale, knowsZone });
    const rows = categories.order.map((index) => data[index]!);
    const series = given
      .map((each): ChartSeries => (typeof each === 'string' ? { key: each } : each))
      .map(({ key, label, role }) => ({
        key,
        role,
        label: label ?? key,
        values: rows.map((row) => readValue(fieldOf(row, key))),
      }));
    return { rows, categories, series, isEmpty: series.every(({ values }) => values.every((each) => each === null)) };
  }, [data, x, given, xFormat, locale, numberLocale, knowsZone]);
  const show = useMemo(() => valueShower(numberLocale, format), [numberLocale, format]);
  return useMemo(() => ({ ...points, name, show }), [points, name, show]);
}

// Development only.
import { checkOnce } from '../../provider/devChecks';
import { advise, quote } from '../../validation/suggest';
import type { AxisChartProps } from '../chartProps';
import { readValue } from './values';

export function checkProps(name: string, { label, data, x, series, min, max }: AxisChartProps): void {
  const fail = (problem: string): never => {
    throw new Error(`Rolewind: ${name} ${problem}`);
  };
  if (!label) fail('has no label. Give it a name for screen readers, such as label="Sales by month".');
  if (!Array.isArray(data ?? [])) fail(`got ${quote(data)} as its data. Give a list of rows.`);
  if (!Array.isArray(series)) fail(`got ${quote(series)} as its series. Give a list, such as [{ key: 'total' }].`);
  if (min! >= max!) fail(`has a min of ${min} and a max of ${max}. Make min the smaller one.`);
  if (!data?.length) return;

  const fields = Object.keys(Object(data[0]));
  const has = (key: string): boolean => data.some((row) => key in Object(row));
  if (!has(x)) fail(`finds no field ${quote(x)} for x in its data${advise(x, fields)}`);
  // The data of the moment may be at fault, so these only warn.
  for (const each of series) {
    const key = typeof each === 'string' ? each : each.key;
    if (data.some((row) => readValue(row?.[key]) !== null)) continue;
    const other = data.find((row) => (row?.[key] ?? null) !== null && typeof row[key] !== 'number');
    const problem = other
      ? `${name} finds ${quote(other[key])} in the field ${quote(key)}, and no number. Give numbers, and use format to show them.`
      : !has(key) && `${name} finds no field ${quote(key)} for a series in its data${advise(key, fields)}`;
    if (problem) checkOnce(`${name} ${key}`, () => problem);
  }
}

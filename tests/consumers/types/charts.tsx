// Each @ts-expect-error is a test: tsc fails when the line below it compiles.
import { defineTheme, lightTheme } from 'rolewind';
import { BarChart, LineChart } from 'rolewind/charts';

interface Sale {
  month: string;
  paid: number | null;
}
declare const data: Sale[];
const SERIES = [{ key: 'paid', label: 'Paid' }];
const sales = { label: 'Sales', data };

export const charts = [
  <LineChart {...sales} x="month" series={[{ key: 'paid', role: 'danger' }]} xFormat={({ month }) => month} />,
  <BarChart {...sales} x="month" series={['paid']} onPointClick={({ paid }) => paid?.toFixed()} />,
  <LineChart {...sales} x="month" series={SERIES} />,
  // @ts-expect-error -- no such field
  <LineChart {...sales} x="month" series={SERIES} xFormat={({ day }) => day} />,
  // @ts-expect-error -- no such role
  <LineChart {...sales} x="month" series={[{ key: 'paid', role: 'dangre' }]} />,
  // @ts-expect-error -- no such part
  <LineChart {...sales} x="month" series={['paid']} classNames={{ 'chart-ring': 'p-1' }} />,
];

export const theme = defineTheme({ ...lightTheme, components: { LineChart: { defaultProps: { curve: 'straight' } } } });

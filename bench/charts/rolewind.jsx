import { BarChart, LineChart } from 'rolewind/charts';

const props = { label: 'Sales', x: 'day', series: ['paid', 'lost'], height: 300 };

export const Lines = ({ data }) => <LineChart {...props} data={data} />;
export const Bars = ({ data }) => <BarChart {...props} data={data} stacked />;

import { AreaChart, BarChart, DonutChart, LineChart, Sparkline } from 'rolewind/charts';
import { varying, type Case } from './Case';

const data = [
  { month: 'May', paid: 3, lost: -1 },
  { month: 'June', paid: 5, lost: null },
];
const chart = { label: 'Sales', data, x: 'month', series: ['paid', 'lost'] } as const;
const states = { data: [[]], onPointClick: [() => {}] };
const yes = [true];

export const chartCases: Record<string, Case> = {
  AreaChart: varying({ ...states, stacked: yes }, (props) => <AreaChart {...chart} {...props} />),
  BarChart: varying({ ...states, horizontal: yes }, (props) => <BarChart {...chart} {...props} />),
  DonutChart: varying(states, (props) => <DonutChart {...chart} series={['paid']} {...props} />),
  LineChart: varying(states, (props) => <LineChart {...chart} {...props} />),
  Sparkline: varying({ filled: [false] }, (props) => <Sparkline label="Sales" data={[1, 3]} {...props} />),
};

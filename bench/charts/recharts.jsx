// The same charts in Recharts alone, set up for speed: no animation, no dots, and a fixed interval between labels.
import { Bar, BarChart, CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';

const COLORS = { paid: '#155dfc', lost: '#0d9488' };

const frame = (Chart, data, mark) => (
  <Chart responsive width="100%" height={300} data={data}>
    <CartesianGrid vertical={false} />
    <XAxis dataKey="day" interval={Math.ceil(data.length / 10)} />
    <YAxis />
    <Tooltip isAnimationActive={false} />
    <Legend />
    {Object.entries(COLORS).map(mark)}
  </Chart>
);

export const Lines = ({ data }) =>
  frame(LineChart, data, ([key, color]) => (
    <Line key={key} dataKey={key} stroke={color} dot={false} isAnimationActive={false} />
  ));

export const Bars = ({ data }) =>
  frame(BarChart, data, ([key, color]) => (
    <Bar key={key} dataKey={key} fill={color} stackId="all" barSize={1} isAnimationActive={false} />
  ));

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Calendar } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Calendar> = { title: 'Forms/Calendar', component: Calendar };
export default meta;

type Story = StoryObj<typeof Calendar>;

export const Default: Story = { args: { defaultValue: '2026-03-12', onValueChange: fn() } };

export const Range: Story = {
  args: { range: true, months: 2, defaultValue: { from: '2026-03-24', to: '2026-04-03' } },
};

export const GermanWithSelects: Story = {
  args: { locale: 'de-DE', monthSelects: true, defaultValue: '2026-03-12', min: '2020-01-01', max: '2026-03-25' },
};

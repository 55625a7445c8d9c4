import type { Meta, StoryObj } from '@storybook/react-vite';
import { Stepper } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Stepper> = { title: 'Navigation/Stepper', component: Stepper };
export default meta;

type Story = StoryObj<typeof Stepper>;

export const Default: Story = {
  args: { steps: ['Cart', { label: 'Address', description: 'Where it goes' }, 'Payment'], step: 2, onStepChange: fn() },
};

export const Vertical: Story = { args: { ...Default.args, orientation: 'vertical' } };

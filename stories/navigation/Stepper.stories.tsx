import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Stepper } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Stepper> = { title: 'Navigation/Stepper', component: Stepper };
export default meta;

type Story = StoryObj<typeof Stepper>;

/** A checkout at its second step. With `onStepChange`, a finished step can be pressed. */
export const Default: Story = {
  args: { steps: ['Cart', { label: 'Address', description: 'Where it goes' }, 'Payment'], step: 2, onStepChange: fn() },
};

/** For a narrow column, or steps with more to say. */
export const Vertical: Story = {
  args: {
    orientation: 'vertical',
    step: 3,
    steps: [
      { label: 'Ordered', description: '9 March' },
      { label: 'Packed', description: '10 March' },
      'On its way',
      'Delivered',
    ],
  },
};

/** Mark a step that must be corrected. */
export const WithAnError: Story = {
  args: { step: 3, steps: ['Cart', { label: 'Address', description: 'No postcode', error: true }, 'Payment'] },
};

/** Keep the step in state. Past the last step, all are done. */
export const AWizard: Story = {
  render: function Render() {
    const steps = ['Account', 'Team', 'Plan'];
    const [step, setStep] = useState(1);
    return (
      <div className="grid gap-4">
        <Stepper steps={steps} step={step} onStepChange={setStep} />
        <div className="flex gap-2">
          <Button variant="outline" title="Back" disabled={step === 1} onClick={() => setStep(step - 1)} />
          <Button
            role="action"
            variant="solid"
            title={step < steps.length ? 'Next' : 'Finish'}
            disabled={step > steps.length}
            onClick={() => setStep(step + 1)}
          />
        </div>
      </div>
    );
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Accordion, AccordionItem, AccordionPanel, AccordionTrigger, Badge, Button } from 'rolewind';

const meta: Meta<typeof Accordion> = {
  title: 'Navigation/Accordion',
  component: Accordion,
  subcomponents: { AccordionItem, AccordionTrigger, AccordionPanel },
};
export default meta;

type Story = StoryObj<typeof Accordion>;

/** Questions and answers, with one open at a time. */
export const Default: Story = {
  args: {
    className: 'max-w-xl',
    defaultValue: ['delivery'],
    items: [
      { value: 'delivery', label: 'When will my order come?', content: 'It leaves us within two working days.' },
      { value: 'returns', label: 'Can I send it back?', content: 'Yes, within 30 days.' },
      { value: 'abroad', label: 'Do you ship abroad?', content: 'We ship to 16 countries.' },
    ],
  },
};

/** `multiple` leaves the others open. An item can be disabled. */
export const SeveralOpen: Story = {
  args: {
    className: 'max-w-xl',
    multiple: true,
    defaultValue: ['Size', 'Care'],
    items: [
      { value: 'Size', content: '40 by 60 cm.' },
      { value: 'Care', content: 'Wash at 30°.' },
      { value: 'Reviews', disabled: true },
    ],
  },
};

/** Control `value` to open sections from outside. */
export const OpenAll: Story = {
  render: function Render() {
    const items = [
      { value: 'Billing', content: 'Invoices go out on the first of the month.' },
      { value: 'Seats', content: 'You use 8 of 10.' },
    ];
    const [open, setOpen] = useState<string[]>([]);
    return (
      <div className="grid max-w-xl gap-2">
        <Button
          size="sm"
          className="justify-self-start"
          title="Open all"
          onClick={() => setOpen(items.map(({ value }) => value))}
        />
        <Accordion multiple items={items} value={open} onValueChange={setOpen} />
      </div>
    );
  },
};

/** Use the parts to put more than text in a heading. */
export const FromParts: Story = {
  render: () => (
    <Accordion className="max-w-xl">
      <AccordionItem value="returns">
        <AccordionTrigger>
          <span>
            Returns <Badge role="warning">2 open</Badge>
          </span>
        </AccordionTrigger>
        <AccordionPanel>Both parcels are on their way back.</AccordionPanel>
      </AccordionItem>
    </Accordion>
  ),
};

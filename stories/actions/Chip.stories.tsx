import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Chip } from 'rolewind';
import { fn } from 'storybook/test';
import { Star } from '../support/icons';

const meta: Meta<typeof Chip> = { title: 'Actions/Chip', component: Chip };
export default meta;

type Story = StoryObj<typeof Chip>;

/** Each chip turns one filter on or off. */
export const FilterAList: Story = {
  render: function Render(args) {
    const [shown, setShown] = useState(['Paid']);
    return (
      <div role="group" aria-label="Status" className="flex flex-wrap gap-2">
        {['Paid', 'Due', 'Overdue', 'Refunded'].map((status) => (
          <Chip
            {...args}
            key={status}
            selected={shown.includes(status)}
            onSelectedChange={(isOn) => setShown(isOn ? [...shown, status] : shown.filter((each) => each !== status))}
          >
            {status}
          </Chip>
        ))}
      </div>
    );
  },
};

/** With no handler, a chip is only a label. */
export const RolesAndSizes: Story = {
  render: () => (
    <div className="flex flex-wrap items-center gap-2">
      <Chip size="sm">Draft</Chip>
      <Chip role="action" icon={<Star />}>
        Featured
      </Chip>
      <Chip role="success" size="lg">
        In stock
      </Chip>
    </div>
  ),
};

/** With a `name`, a selected chip is in the form's data. */
export const Selectable: Story = {
  args: { children: 'Paid', name: 'status', value: 'paid', defaultSelected: true, onSelectedChange: fn() },
};

/** It shows its state, and cannot be changed. */
export const Disabled: Story = { args: { children: 'Paid', defaultSelected: true, disabled: true } };

/** Show the filters in use, and let each be taken away. */
export const Removable: Story = {
  render: function Render() {
    const [filters, setFilters] = useState(['Status: Paid', 'Region: Europe', 'Over €100']);
    return (
      <div className="flex flex-wrap gap-2">
        {filters.map((filter) => (
          <Chip key={filter} role="action" onRemove={() => setFilters(filters.filter((each) => each !== filter))}>
            {filter}
          </Chip>
        ))}
      </div>
    );
  },
};

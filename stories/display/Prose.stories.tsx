import type { Meta, StoryObj } from '@storybook/react-vite';
import { Prose } from 'rolewind';

const meta: Meta<typeof Prose> = { title: 'Display/Prose', component: Prose };
export default meta;

type Story = StoryObj<typeof Prose>;

export const Default: Story = {
  render: (args) => (
    <Prose {...args}>
      <h2>Returns</h2>
      <p>
        Read <a href="#terms">the terms</a>, then call <code>refund()</code>.
      </p>
      <blockquote>Shoes can come back within 30 days.</blockquote>
      <ul>
        <li>Keep the box</li>
        <li>Print the label</li>
      </ul>
    </Prose>
  ),
};

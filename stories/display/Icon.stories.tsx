import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from 'rolewind';
import { SIZES } from '../support/data';
import { Check, InfoCircle, Star, Sun } from '../support/icons';

const meta: Meta<typeof Icon> = { title: 'Display/Icon', component: Icon };
export default meta;

type Story = StoryObj<typeof Icon>;

/** An icon beside text needs no label. `icon` takes a component from any icon set. */
export const InAList: Story = {
  render: (args) => (
    <ul className="grid gap-2 text-sm">
      {['Unlimited projects', 'Daily backups', 'Help within an hour'].map((feature) => (
        <li key={feature} className="flex items-center gap-2">
          <Icon {...args} icon={Check} color="success" />
          {feature}
        </li>
      ))}
    </ul>
  ),
};

/** A role is always readable. The contrast of any other colour is yours to check. */
export const Colours: Story = {
  render: (args) => (
    <div className="flex gap-3">
      <Icon {...args} icon={InfoCircle} color="action" />
      <Icon {...args} icon={Check} color="success" />
      <Icon {...args} icon={Sun} color="darkorange" />
    </div>
  ),
};

/** With no colour, it takes that of the text. */
export const Sizes: Story = {
  render: () => (
    <div className="flex items-center gap-3">
      {SIZES.map((size) => (
        <Icon key={size} icon={Star} size={size} />
      ))}
    </div>
  ),
};

/** Draw with `currentColor`. Give a `label` to an icon that stands alone. */
export const YourOwnSvg: Story = {
  name: 'Your own SVG',
  render: () => (
    <Icon label="Online" color="success">
      <svg viewBox="0 0 16 16">
        <circle cx="8" cy="8" r="4" fill="currentColor" />
      </svg>
    </Icon>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { NavigationMenu, Text } from 'rolewind';
import { SIZES } from '../support/data';
import { Person } from '../support/icons';

const meta: Meta<typeof NavigationMenu> = { title: 'Navigation/NavigationMenu', component: NavigationMenu };
export default meta;

type Story = StoryObj<typeof NavigationMenu>;

/** A site's top bar. An entry with `items` opens a panel. */
export const Default: Story = {
  args: {
    'aria-label': 'Site',
    items: [
      { label: 'Home', href: '#home', current: true },
      {
        label: 'Products',
        items: [
          { label: 'Orders', href: '#orders', description: 'Take and ship them' },
          { label: 'Stock', href: '#stock', description: 'Know what is left' },
        ],
      },
      { label: 'Pricing', href: '#pricing' },
    ],
  },
};

/** `current` marks the page that is shown. */
export const Sizes: Story = {
  render: () => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <NavigationMenu
          key={size}
          size={size}
          aria-label={`Site, ${size}`}
          items={[
            { label: 'Docs', href: '#docs', current: true },
            { label: 'Blog', href: '#blog' },
          ]}
        />
      ))}
    </div>
  ),
};

/** A panel's links take icons, and `content` follows them. */
export const OwnPanelContent: Story = {
  args: {
    'aria-label': 'Help',
    items: [
      {
        label: 'Support',
        items: [{ label: 'Contact us', href: '#contact', icon: <Person /> }],
        content: (
          <Text size="sm" variant="muted" className="p-2">
            We answer on weekdays.
          </Text>
        ),
      },
    ],
  },
};

/** Return your router's link from `renderLink`, where this has an `a`. */
export const WithARouter: Story = {
  render: () => (
    <NavigationMenu
      aria-label="Shop"
      items={[
        { label: 'New in', href: '#new' },
        { label: 'Sale', href: '#sale' },
      ]}
      renderLink={(href) => <a href={href} />}
    />
  ),
};

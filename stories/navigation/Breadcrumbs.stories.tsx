import type { Meta, StoryObj } from '@storybook/react-vite';
import { Breadcrumbs, BreadcrumbsItem } from 'rolewind';

const meta: Meta<typeof Breadcrumbs> = {
  title: 'Navigation/Breadcrumbs',
  component: Breadcrumbs,
  subcomponents: { BreadcrumbsItem },
};
export default meta;

type Story = StoryObj<typeof Breadcrumbs>;

export const Default: Story = {
  args: {
    items: [{ label: 'Workspace', href: '#workspace' }, { label: 'Projects', href: '#projects' }, { label: 'Atlas' }],
  },
};

export const FromParts: StoryObj = {
  render: () => (
    <Breadcrumbs>
      <BreadcrumbsItem href="#projects">Projects</BreadcrumbsItem>
      <BreadcrumbsItem current>Atlas</BreadcrumbsItem>
    </Breadcrumbs>
  ),
};

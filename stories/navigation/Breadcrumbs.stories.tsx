import type { Meta, StoryObj } from '@storybook/react-vite';
import { Breadcrumbs, BreadcrumbsItem } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Breadcrumbs> = {
  title: 'Navigation/Breadcrumbs',
  component: Breadcrumbs,
  subcomponents: { BreadcrumbsItem },
};
export default meta;

type Story = StoryObj<typeof Breadcrumbs>;

/** The way back from a page. The last step is the page itself. */
export const Default: Story = {
  args: {
    items: [{ label: 'Workspace', href: '#workspace' }, { label: 'Projects', href: '#projects' }, { label: 'Atlas' }],
  },
};

/** Match the text around it. */
export const Sizes: Story = {
  render: () => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <Breadcrumbs
          key={size}
          size={size}
          aria-label={`Path, ${size}`}
          items={[{ label: 'Projects', href: '#projects' }, { label: 'Atlas' }]}
        />
      ))}
    </div>
  ),
};

/** Make the steps from the address. For a router, give each step its link as `render`. */
export const FromAPath: Story = {
  render: function Render() {
    const steps = 'files/design/logos'.split('/');
    return (
      <Breadcrumbs
        aria-label="Folder"
        items={steps.map((label, index) => ({ label, href: `#/${steps.slice(0, index + 1).join('/')}` }))}
      />
    );
  },
};

/** Mark the last part as `current`. */
export const FromParts: Story = {
  render: () => (
    <Breadcrumbs aria-label="Project">
      <BreadcrumbsItem href="#projects">Projects</BreadcrumbsItem>
      <BreadcrumbsItem current>Atlas</BreadcrumbsItem>
    </Breadcrumbs>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, Container, FlexColumn, Heading, Link, Switch, Text } from 'rolewind';

const meta: Meta<typeof Container> = { title: 'Layout/Container', component: Container };
export default meta;

type Story = StoryObj<typeof Container>;

/** The content of a page, centred and never too wide to read. */
export const APage: Story = {
  args: { dimensions: { maxWidth: 'max-w-xl' }, spacing: { padding: 'p-4' } },
  render: (args) => (
    <Container {...args}>
      <Heading>Settings</Heading>
      <Text variant="muted" className="mb-4">
        These apply to the whole workspace.
      </Text>
      <Card>
        <Switch label="Let members invite others" defaultChecked />
      </Card>
    </Container>
  ),
};

/** `background` takes a role, and the text inside adapts to it. */
export const Centred: Story = {
  args: {
    background: 'action',
    dimensions: { maxWidth: 'max-w-xl' },
    spacing: { padding: 'p-6' },
    children: 'Centred, and never wider than max-w-xl.',
  },
};

/** Paint an element that is as wide as the page, and centre the content in it. */
export const ABandAcrossThePage: Story = {
  render: () => (
    <FlexColumn as="section" background="inverted">
      <Container dimensions={{ maxWidth: 'max-w-md' }} spacing={{ padding: 'p-6' }}>
        <Heading>Ready to start?</Heading>
        <Link href="#sign-up">Create an account</Link>
      </Container>
    </FlexColumn>
  ),
};

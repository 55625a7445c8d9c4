import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Checkbox, Field, FlexColumn, FlexRow, Grid, Input, Link, Text, themeRoles, useTheme } from 'rolewind';

const meta: Meta<typeof FlexColumn> = { title: 'Layout/FlexColumn', component: FlexColumn };
export default meta;

type Story = StoryObj<typeof FlexColumn>;

/** Fields below one another, with one gap. The values are Tailwind classes, and a typo does not compile. */
export const AForm: Story = {
  args: { spacing: { gap: 'gap-4' }, dimensions: { maxWidth: 'max-w-sm' } },
  render: (args) => (
    <FlexColumn {...args}>
      <Field label="Name">
        <Input name="name" />
      </Field>
      <Checkbox label="Send me a copy" />
      <Button role="action" variant="solid" title="Send" />
    </FlexColumn>
  ),
};

/** Text, links and ghost buttons adapt to each background. */
export const Backgrounds: Story = {
  render: function Render(args) {
    const backgrounds = ['page', 'surface', 'inverted', ...themeRoles(useTheme())] as const;
    return (
      <Grid grid={{ columns: ['sm:grid-cols-2', 'lg:grid-cols-4'] }} spacing={{ gap: 'gap-3' }}>
        {backgrounds.map((background) => (
          <FlexColumn
            key={background}
            {...args}
            background={background}
            spacing={{ gap: 'gap-2', padding: 'p-4' }}
            border={{ radius: 'rounded-lg' }}
          >
            <Text weight="semibold">{background}</Text>
            <Text size="sm" variant="muted">
              Muted text with <Link href="#link">a link</Link>.
            </Text>
            <FlexRow spacing={{ gap: 'gap-2' }}>
              <Button size="sm" variant="outline" role="action" title="Outline" />
              <Button size="sm" variant="ghost" role="danger" title="Ghost" />
            </FlexRow>
          </FlexColumn>
        ))}
      </Grid>
    );
  },
};

/** Centre it both ways, in a box with the theme's own line. */
export const CentreSomething: Story = {
  render: () => (
    <FlexColumn
      flex={{ align: 'items-center', justify: 'justify-center' }}
      dimensions={{ height: 'h-32' }}
      border={{ width: 'border', radius: 'rounded-lg' }}
    >
      <Text variant="muted">Choose a message to read it.</Text>
    </FlexColumn>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, FlexColumn, FlexRow, Grid, Link, Text, themeRoles, useTheme } from 'rolewind';

const meta: Meta<typeof FlexColumn> = { title: 'Layout/FlexColumn', component: FlexColumn };
export default meta;

type Story = StoryObj<typeof FlexColumn>;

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

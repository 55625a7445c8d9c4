import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Ground, Link, paint, terminalTheme, ThemeProvider, useTheme } from 'rolewind';

const meta: Meta<typeof ThemeProvider> = {
  title: 'Themes/ThemeProvider',
  component: ThemeProvider,
  subcomponents: { Ground },
};
export default meta;

export const OneTheme: StoryObj = {
  tags: ['own-theme'],
  render: () => (
    <ThemeProvider theme={terminalTheme} paintPage className="p-4">
      <Button role="action" title="Login" />
    </ThemeProvider>
  ),
};

/** `Ground` tells the components inside what you painted behind them. */
export const OwnBackground: StoryObj = {
  render: function Render() {
    const inverted = paint.inverted(useTheme());
    return (
      <div className={`p-4 ${inverted}`}>
        <Ground on="inverted">
          <Link href="#more">Read more</Link>
        </Ground>
      </div>
    );
  },
};

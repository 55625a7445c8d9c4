import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Alert,
  Button,
  darkTheme,
  FollowPage,
  Ground,
  lightTheme,
  Link,
  ModeScript,
  paint,
  Stat,
  Switch,
  terminalTheme,
  ThemeProvider,
  useTheme,
} from 'rolewind';

const meta: Meta<typeof ThemeProvider> = {
  title: 'Themes/ThemeProvider',
  component: ThemeProvider,
  subcomponents: { Ground, ModeScript, FollowPage },
};
export default meta;

type Story = StoryObj<typeof ThemeProvider>;

/** Put it around your app. With a `darkTheme`, it follows the user's mode. */
export const Default: Story = {
  tags: ['own-theme'],
  render: () => (
    <ThemeProvider theme={lightTheme} darkTheme={darkTheme} paintPage className="flex flex-wrap gap-2 p-4">
      <Button role="action" variant="solid" title="Sign up" />
      <Button role="action" title="Login" />
    </ThemeProvider>
  ),
};

/** A provider inside another gives a part of the page its own theme. */
export const OneTheme: Story = {
  tags: ['own-theme'],
  render: () => (
    <ThemeProvider theme={terminalTheme} paintPage className="p-4">
      <Button role="action" title="Login" />
    </ThemeProvider>
  ),
};

/** `locale` formats numbers and dates, and `words` replaces the built-in words. */
export const Translate: Story = {
  render: () => (
    <ThemeProvider locale="fr-FR" words={{ close: 'Fermer' }}>
      <div className="grid max-w-sm gap-4">
        <Stat label="Ventes" value={48210.5} />
        <Alert onClose={() => console.log('Fermé')}>Le rapport est prêt.</Alert>
      </div>
    </ThemeProvider>
  ),
};

/** `dir` turns the layout, the arrow keys and the overlays. */
export const RightToLeft: Story = {
  render: () => (
    <ThemeProvider dir="rtl" paintPage className="p-4">
      <Switch label="الإشعارات" defaultChecked />
    </ThemeProvider>
  ),
};

/** `Ground` tells the components inside what you painted behind them. */
export const OwnBackground: Story = {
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

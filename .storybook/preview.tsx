import type { Preview } from '@storybook/react-vite';
import './preview.css';
import { FOLLOW_MODE, SIDE_BY_SIDE, themes } from './themeChoices';
import { ThemedDocs } from './ThemedDocs';
import { withToolbarTheme } from './withToolbarTheme';

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withToolbarTheme],
  initialGlobals: { theme: 'light', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: {
        icon: 'paintbrush',
        dynamicTitle: true,
        items: [
          ...themes.map(({ name }) => ({ value: name, title: name })),
          { value: FOLLOW_MODE, title: 'light and dark, by mode' },
          { value: SIDE_BY_SIDE, title: 'all, side by side' },
        ],
      },
    },
    direction: {
      description: 'Direction',
      toolbar: {
        icon: 'transfer',
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'left to right' },
          { value: 'rtl', title: 'right to left' },
        ],
      },
    },
  },
  argTypes: { theme: { control: false }, render: { control: false } },
  parameters: {
    layout: 'fullscreen',
    docs: { container: ThemedDocs },
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: ['Themes', 'Guides', 'Actions', 'Layout', 'Forms', 'Overlays', 'Navigation', 'Data', 'Display'],
      },
    },
  },
};

export default preview;

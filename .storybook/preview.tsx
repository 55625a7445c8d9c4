import type { Preview } from '@storybook/react-vite';
import { withRolewind } from 'rolewind/storybook';
import 'virtual:props-tables';
import * as themes from '../src/themes/index';
import './preview.css';

export default withRolewind<Preview>(
  {
    tags: ['autodocs'],
    argTypes: { theme: { control: false }, render: { control: false } },
    parameters: {
      a11y: { test: 'error' },
      options: {
        storySort: {
          order: [
            'Welcome',
            'Themes',
            'Guides',
            'Actions',
            'Layout',
            'Forms',
            'Overlays',
            'Navigation',
            'Data',
            'Display',
          ],
        },
      },
    },
  },
  { themes },
);

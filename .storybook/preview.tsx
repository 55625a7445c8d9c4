import type { Preview } from '@storybook/react-vite';
import { lazy } from 'react';
import * as languages from 'rolewind/locales';
import { withRolewind } from 'rolewind/storybook';
import 'virtual:props-tables';
import * as themes from '../src/themes/index';
import './preview.css';
import { followLinks } from './site/followLinks';
import './site/site.css';

window.addEventListener('click', followLinks);

export default withRolewind<Preview>(
  {
    tags: ['autodocs'],
    argTypes: { theme: { control: false }, render: { control: false } },
    parameters: {
      a11y: { test: 'error' },
      docs: {
        page: lazy(async () => ({ default: (await import('./site/ComponentPage')).ComponentPage })),
        toc: { headingSelector: 'h2, h3', title: 'On this page' },
        codePanel: true,
      },
      options: {
        storySort: {
          order: [
            'Welcome',
            'Overview',
            'Guides',
            'Themes',
            'Actions',
            'Layout',
            'Forms',
            'Overlays',
            'Navigation',
            'Data',
            'Charts',
            'Display',
            'Reference',
            'Source',
          ],
        },
      },
    },
  },
  { themes, languages },
);

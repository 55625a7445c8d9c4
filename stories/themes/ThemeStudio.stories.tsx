import type { Meta, StoryObj } from '@storybook/react-vite';
import { ThemeStudio } from './studio/ThemeStudio';

const meta: Meta = { title: 'Themes/Theme Studio', tags: ['!autodocs'] };
export default meta;

export const Studio: StoryObj = { name: 'Theme Studio', tags: ['own-theme'], render: () => <ThemeStudio /> };

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Overview as Tiles } from './Overview';

const meta: Meta = { title: 'Overview', tags: ['!autodocs'], globals: { a11y: { manual: true } } };
export default meta;

export const Overview: StoryObj = { render: () => <Tiles /> };

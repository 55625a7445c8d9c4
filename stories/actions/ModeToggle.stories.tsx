import type { Meta, StoryObj } from '@storybook/react-vite';
import { ModeToggle } from 'rolewind';

const meta: Meta<typeof ModeToggle> = {
  title: 'Actions/ModeToggle',
  component: ModeToggle,
  globals: { theme: 'follow-mode' },
};
export default meta;

export const Default: StoryObj<typeof ModeToggle> = { args: { variant: 'outline' } };

export const LightOrDark: StoryObj<typeof ModeToggle> = { args: { modes: ['light', 'dark'] } };

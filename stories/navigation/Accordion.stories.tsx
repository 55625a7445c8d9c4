import type { Meta, StoryObj } from '@storybook/react-vite';
import { Accordion, AccordionItem, AccordionPanel, AccordionTrigger } from 'rolewind';

const meta: Meta<typeof Accordion> = {
  title: 'Navigation/Accordion',
  component: Accordion,
  subcomponents: { AccordionItem, AccordionTrigger, AccordionPanel },
};
export default meta;

type Story = StoryObj<typeof Accordion>;

export const Default: Story = {
  args: {
    className: 'max-w-xl',
    defaultValue: ['themes'],
    items: [
      { value: 'themes', label: 'How do I add a theme?', content: 'Add one file and export it.' },
      { value: 'dark', label: 'Is there a dark mode?', content: 'Give the provider a darkTheme.' },
      { value: 'rtl', label: 'Does it work right to left?', content: 'Set dir on the provider.' },
    ],
  },
};

export const FromParts: StoryObj = {
  render: () => (
    <Accordion>
      <AccordionItem value="returns">
        <AccordionTrigger>Returns</AccordionTrigger>
        <AccordionPanel>You have 30 days.</AccordionPanel>
      </AccordionItem>
    </Accordion>
  ),
};

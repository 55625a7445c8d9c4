import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field, FileUpload } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof FileUpload> = { title: 'Forms/FileUpload', component: FileUpload };
export default meta;

type Story = StoryObj<typeof FileUpload>;

export const Default: Story = {
  args: {
    name: 'documents',
    accept: 'image/*,.pdf',
    maxSize: 5_000_000,
    maxFiles: 3,
    hint: 'Up to 3 images or PDFs, of 5 MB each',
    onValueChange: fn(),
  },
  render: (args) => (
    <Field label="Documents" className="max-w-sm">
      <FileUpload {...args} />
    </Field>
  ),
};

export const Uploading: Story = {
  ...Default,
  args: {
    multiple: true,
    upload: async (_file, { onProgress }) => {
      for (let percent = 0; percent < 100; percent += 10) {
        onProgress(percent);
        await new Promise((resolve) => setTimeout(resolve, 200));
      }
    },
  },
};

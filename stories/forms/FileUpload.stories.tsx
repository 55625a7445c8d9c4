import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, FileUpload } from 'rolewind';
import { fn } from 'storybook/test';
import { wait } from '../support/data';

const meta: Meta<typeof FileUpload> = { title: 'Forms/FileUpload', component: FileUpload };
export default meta;

type Story = StoryObj<typeof FileUpload>;

/** Attachments that go with the form. A file that is refused is shown with the reason. */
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

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Receipt" error="Add a receipt.">
        <FileUpload />
      </Field>
      <Field label="Contract" disabled>
        <FileUpload />
      </Field>
    </div>
  ),
};

/** `upload` sends each file as it is added, and the form waits for it. */
export const Uploading: Story = {
  render: () => (
    <Field label="Photos" className="max-w-sm">
      <FileUpload
        multiple
        upload={async (_file, { onProgress }) => {
          for (let percent = 0; percent < 100; percent += 10) {
            onProgress(percent);
            await wait(200);
          }
        }}
      />
    </Field>
  ),
};

/** Children replace the zone's text, and `validate` adds a check of your own. */
export const ReadACsvFile: Story = {
  name: 'Read a CSV file',
  render: function Render() {
    const [lines, setLines] = useState(0);
    return (
      <Field label="Price list" description={`${lines} lines read`} className="max-w-sm">
        <FileUpload
          accept=".csv"
          validate={(file) => (file.size ? null : 'This file is empty.')}
          onValueChange={async ([file]) => setLines(file ? (await file.text()).trim().split('\n').length : 0)}
        >
          Drop a CSV file here
        </FileUpload>
      </Field>
    );
  },
};

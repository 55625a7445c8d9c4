import type { Meta, StoryObj } from '@storybook/react-vite';
import { useActionState } from 'react';
import { Button, Checkbox, CheckboxGroup, Field, FileUpload, FlexRow, Form, Input, NumberField, Text } from 'rolewind';
import { z } from 'zod';

const meta: Meta<typeof Form> = { title: 'Forms/Form', component: Form };
export default meta;

type Story = StoryObj<typeof Form>;

/** An action returns what is wrong, and all that was entered stays. The name "atlas" is taken. */
export const Default: Story = {
  render: () => (
    <Form
      className="max-w-sm"
      action={async (data) => {
        await new Promise((resolve) => setTimeout(resolve, 800));
        if (data.get('name') === 'atlas') return { errors: { name: 'That name is taken.' } };
      }}
    >
      <Field label="Project name" required>
        <Input name="name" defaultValue="atlas" />
      </Field>
      <Field label="Owner's email" required>
        <Input name="email" type="email" defaultValue="owner@example.com" />
      </Field>
      <Checkbox name="private" label="Only members can see it" />
      <Button type="submit" role="action" variant="solid" title="Create" className="self-start" />
    </Form>
  ),
};

/** Any Standard Schema checks the values before they are sent, together with the browser's constraints. */
export const WithASchema: Story = {
  render: () => (
    <Form
      className="max-w-sm"
      schema={z.object({
        seats: z.coerce.number().min(2, 'A team has two seats or more.'),
        days: z.array(z.string()).min(1, 'Choose a day.'),
      })}
      onSubmit={(_event, { seats, days }) => console.log(seats, days)}
    >
      <Field label="Seats">
        <NumberField name="seats" defaultValue={1} />
      </Field>
      <Field label="Days">
        <CheckboxGroup name="days" options={['Monday', 'Wednesday', 'Friday']} />
      </Field>
      <Checkbox name="terms" label="I accept the house rules" required />
      <Button type="submit" role="action" variant="solid" title="Book" className="self-start" />
    </Form>
  ),
};

/** A rejection is shown for the whole form, which keeps its files too. */
export const WhenTheServerFails: Story = {
  render: () => (
    <Form
      className="max-w-sm"
      action={() => new Promise((_, reject) => setTimeout(reject, 800, new Error('The archive is offline.')))}
    >
      <Field label="Receipts">
        <FileUpload name="receipts" multiple />
      </Field>
      <Button type="submit" role="action" variant="solid" title="Send" className="self-start" />
    </Form>
  ),
};

/** With `useActionState`, pass its errors. The button that was pressed is in the data, and shows the wait. */
export const DraftOrPublish: Story = {
  render: function Render() {
    const [state, save] = useActionState<{ errors?: { title: string }; done?: string }, FormData>(async (_, data) => {
      await new Promise((resolve) => setTimeout(resolve, 800));
      if (data.get('intent') === 'draft') return { done: 'The draft is saved.' };
      return String(data.get('title')).length < 10
        ? { errors: { title: 'Readers need a longer title.' } }
        : { done: 'Published.' };
    }, {});
    return (
      <Form action={save} errors={state.errors} className="max-w-sm">
        <Field label="Title" required>
          <Input name="title" />
        </Field>
        <FlexRow spacing={{ gap: 'gap-2' }}>
          <Button type="submit" name="intent" value="publish" role="action" variant="solid" title="Publish" />
          <Button type="submit" name="intent" value="draft" formNoValidate variant="outline" title="Save a draft" />
        </FlexRow>
        <Text role="status">{state.done}</Text>
      </Form>
    );
  },
};

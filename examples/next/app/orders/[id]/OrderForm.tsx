'use client';
import { useRouter } from 'next/navigation';
import { useActionState, type ReactElement } from 'react';
import { Alert, Button, confirm, DateTimePicker, Field, FlexRow, Form, Input, NumberField, Select } from 'rolewind';
import { STATUS_ROLES, type Order } from '../columns';
import { deleteOrder, saveOrder } from './actions';

export function OrderForm({ order }: { order: Order }): ReactElement {
  const router = useRouter();
  const [{ errors, draft, isSaved }, save, isSaving] = useActionState(saveOrder, {});
  const { id, customer, status, total, pickup } = { ...order, ...draft };

  async function askToDelete(): Promise<void> {
    const isDeleted = await confirm({
      title: `Delete order ${id}?`,
      description: 'This cannot be undone.',
      role: 'danger',
      confirmLabel: 'Delete',
      onConfirm: () => deleteOrder(id),
    });
    if (isDeleted) router.replace('/orders');
  }

  return (
    <Form action={save} errors={errors}>
      <input type="hidden" name="id" value={id} />
      <Field label="Customer" required>
        <Input name="customer" defaultValue={customer} />
      </Field>
      <Field label="Status">
        <Select name="status" options={Object.keys(STATUS_ROLES)} defaultValue={status} />
      </Field>
      <Field label="Total" required>
        <NumberField name="total" format={{ style: 'currency', currency: 'EUR' }} defaultValue={total} />
      </Field>
      <Field label="Pickup" description="On the clock of the warehouse, in Berlin.">
        <DateTimePicker name="pickup" timeZone="Europe/Berlin" defaultValue={pickup} />
      </Field>
      <FlexRow spacing={{ gap: 'gap-2' }} className="justify-between">
        <Button type="submit" role="action" variant="solid" title="Save" />
        <Button role="danger" variant="ghost" title="Delete" onClick={askToDelete} />
      </FlexRow>
      {isSaved && !isSaving && <Alert role="success">The order is saved.</Alert>}
    </Form>
  );
}

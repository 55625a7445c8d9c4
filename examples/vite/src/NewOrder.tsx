import { useState, type FormEvent, type ReactElement } from 'react';
import {
  Button,
  Card,
  CheckboxGroup,
  Combobox,
  DatePicker,
  DescriptionList,
  Field,
  FileUpload,
  FlexColumn,
  FlexRow,
  NumberField,
  Stepper,
  TagsInput,
  TimeField,
  ToggleGroup,
} from 'rolewind';
import { Page } from './Page';
import { CHANNELS, CUSTOMERS, type Order } from './sampleOrders';

const STEPS = ['Order', 'Delivery', 'Review'];

export function NewOrder({ onPlace }: { onPlace(order: Omit<Order, 'id'>): void }): ReactElement {
  const [step, setStep] = useState(1);
  const [data, setData] = useState<FormData>();
  const text = (name: string): string =>
    (data?.getAll(name) ?? []).map((value) => (typeof value === 'string' ? value : value.name)).join(', ');

  function next(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    // All steps stay in the form, so that going back loses nothing. Only the one that shows is checked.
    const inputs = [...event.currentTarget.querySelectorAll<HTMLInputElement>(`[data-step="${step}"] input`)];
    if (!inputs.every((input) => input.reportValidity())) return;
    setData(new FormData(event.currentTarget));
    if (step < STEPS.length) return setStep(step + 1);
    const placed = new Date().toISOString().slice(0, 10);
    onPlace({
      customer: text('customer'),
      channel: text('channel') || 'Web',
      total: Number(text('total')),
      status: 'Open',
      placed,
    });
  }
  const stepProps = (number: number) =>
    ({ 'data-step': number, hidden: step !== number, spacing: { gap: 'gap-4' } }) as const;

  return (
    <Page title="New order">
      <Card as="form" noValidate className="max-w-xl gap-6" onSubmit={next}>
        <Stepper steps={STEPS} step={step} onStepChange={setStep} />
        <FlexColumn {...stepProps(1)}>
          <Field label="Customer" description="Type a new name to add one." required>
            <Combobox name="customer" options={CUSTOMERS} creatable />
          </Field>
          <Field label="Total in euros" required>
            <NumberField name="total" min={1} />
          </Field>
          <Field label="Channel">
            <ToggleGroup name="channel" options={CHANNELS} defaultValue={['Web']} role="action" />
          </Field>
          <Field label="Labels">
            <TagsInput name="labels" placeholder="Separate them with commas" />
          </Field>
        </FlexColumn>
        <FlexColumn {...stepProps(2)}>
          <Field label="Day" required>
            <DatePicker name="day" />
          </Field>
          <Field label="Not before">
            <TimeField name="time" />
          </Field>
          <Field label="Handling">
            <CheckboxGroup name="handling" options={['Fragile', 'Keep cool']} orientation="horizontal" />
          </Field>
          <Field label="Documents">
            <FileUpload
              name="documents"
              accept="image/*,.pdf"
              maxSize={5_000_000}
              maxFiles={3}
              hint="Up to 3 images or PDFs, of 5 MB each"
            />
          </Field>
        </FlexColumn>
        {step === 3 && (
          <DescriptionList
            items={['Customer', 'Total', 'Labels', 'Day', 'Time', 'Handling', 'Documents'].map((label) => ({
              label,
              value: text(label.toLowerCase()),
            }))}
          />
        )}
        <FlexRow flex={{ justify: 'justify-end' }}>
          <Button
            type="submit"
            role="action"
            variant="solid"
            title={step < STEPS.length ? 'Continue' : 'Place order'}
          />
        </FlexRow>
      </Card>
    </Page>
  );
}

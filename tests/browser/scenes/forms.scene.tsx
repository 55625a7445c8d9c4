import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import * as R from 'rolewind';

const options = ['One', 'Two', 'Three'];
const changes: string[] = (window['changes'] = []);

const NATIVE = {
  input: (props) => <R.Input {...props} />,
  textarea: (props) => <R.Textarea {...props} />,
  select: (props) => <R.Select options={options} placeholder="None" {...props} />,
  checkbox: (props) => <R.Checkbox {...props} />,
  switch: (props) => <R.Switch {...props} />,
  radios: (props) => <R.RadioGroup options={options} {...props} />,
  segments: (props) => <R.SegmentedControl options={options} {...props} />,
};
const COMPOSITE = {
  combobox: (props) => <R.Combobox options={options} {...props} />,
  chips: (props) => <R.Combobox multiple options={options} {...props} />,
  slider: (props) => <R.Slider {...props} />,
  day: (props) => <R.DatePicker {...props} />,
  number: (props) => <R.NumberField {...props} />,
};

const values = (name: string) => JSON.parse(new URLSearchParams(location.hash.slice(1)).get(name) ?? '{}');

const buttons = (
  <R.FlexRow>
    <R.Button type="submit" title="Submit" />
    <R.Button type="reset" title="Reset" />
  </R.FlexRow>
);

export function HookForm() {
  const form = useForm({ defaultValues: values('defaults') });
  window['form'] = form;
  const { errors } = form.formState;
  const rules = (name: string) => ({
    onChange: () => changes.push(name),
    validate: () => !window['invalid']?.includes(name) || 'Wrong',
  });

  return (
    <form
      noValidate
      onSubmit={form.handleSubmit((data) => (window['submitted'] = data))}
      className="grid grid-cols-3 gap-4"
    >
      {Object.entries(NATIVE).map(([name, control]) => (
        <R.Field key={name} data-testid={name} label={name} error={errors[name]?.message as string}>
          {control(form.register(name, rules(name)))}
        </R.Field>
      ))}
      {Object.entries(COMPOSITE).map(([name, control]) => (
        <R.Field key={name} data-testid={name} label={name} error={errors[name]?.message as string}>
          <Controller
            name={name}
            control={form.control}
            rules={rules(name)}
            render={({ field: { onChange, ...field } }) => control({ ...field, onValueChange: onChange })}
          />
        </R.Field>
      ))}
      {buttons}
    </form>
  );
}

/** Uncontrolled, or with `controlled` held in state. Its action makes React reset it after each submit. */
export function ActionForm({ controlled = false }) {
  const [state, setState] = useState(() => values('defaults'));
  const required = values('required');

  function propsOf(name: string) {
    const change = (value) => {
      changes.push(name);
      if (controlled) setState((before) => ({ ...before, [name]: value }));
    };
    const value = state[name];
    if (name === 'checkbox' || name === 'switch')
      return { name, [controlled ? 'checked' : 'defaultChecked']: value, onCheckedChange: change };
    const handler =
      name === 'input' || name === 'textarea'
        ? { onChange: (event) => change(event.target.value) }
        : { onValueChange: change };
    return { name, [controlled ? 'value' : 'defaultValue']: value, ...handler };
  }

  return (
    <form action={async (data) => void (window['submitted'] = [...data])} className="grid grid-cols-3 gap-4">
      {Object.entries({ ...NATIVE, ...COMPOSITE }).map(([name, control]) => (
        <R.Field key={name} data-testid={name} label={name} required={required[name]}>
          {control(propsOf(name))}
        </R.Field>
      ))}
      {buttons}
    </form>
  );
}

export const ControlledForm = () => <ActionForm controlled />;

import * as R from 'rolewind';

export const Blank = () => null;

const options = ['one', 'two', 'three'];

export const EveryControl = () => (
  <form style={{ display: 'grid', gap: 8, width: 400 }}>
    <R.Input name="input" />
    <R.Textarea name="textarea" rows={1} />
    <R.Select name="select" options={options} />
    <R.Checkbox name="checkbox" label="Checkbox" />
    <R.Switch name="switch" label="Switch" />
    <R.RadioGroup name="radio" options={options} defaultValue="one" />
    <R.SegmentedControl name="segment" options={options} defaultValue="one" />
    <R.NumberField name="number" min={0} locale="en-US" />
    <R.Slider name="slider" aria-label="Slider" defaultValue={50} step={10} />
    <R.Combobox name="combobox" options={options} />
    <R.DatePicker name="date" defaultValue="2026-03-12" required />
    <R.Button type="reset" title="Reset" />
    <R.Tabs items={options.map((value) => ({ value }))} />
    <R.Input type="file" />
  </form>
);

export const Booking = () => (
  <form style={{ display: 'grid', gap: 8, width: 400 }}>
    <R.DateTimePicker name="start" timeZone="America/New_York" defaultMonth="2026-03-01" />
    <R.Button type="reset" title="Reset" />
    <R.Dropdown
      id="menu"
      label="Menu"
      options={['Delete']}
      onOptionSelect={async (title) => (window['answers'] ??= []).push(await R.confirm({ title, typeToConfirm: 'ok' }))}
    />
    <R.Confirmer />
  </form>
);

const outcomes = [() => Promise.reject(new TypeError('Offline')), () => ({ errors: { radio: 'Taken' } }), () => {}];
const askServer = () => new Promise((resolve) => (window['answer'] = resolve)).then(outcomes.shift());

export const FailingForm = () => (
  <R.Form action={askServer} style={{ width: 400 }}>
    <R.Field label="Input" required>
      <R.Input name="input" />
    </R.Field>
    <R.Textarea name="textarea" rows={1} />
    <R.Select name="select" options={options} />
    <R.NumberField name="number" locale="en-US" />
    <R.TagsInput name="tags" />
    <R.DatePicker name="date" />
    <R.Checkbox name="checkbox" label="Checkbox" />
    <R.RadioGroup name="radio" options={options} defaultValue="one" />
    <R.Input name="file" type="file" />
    <R.Button type="submit" title="Send" />
  </R.Form>
);

const inside = <R.Input aria-label="Inside" />;
const showToast = (title: string) => R.toast({ title, timeout: 0 });

export const EveryOverlay = () => (
  <R.FlexRow spacing={{ gap: 'gap-2', padding: 'pt-12' }}>
    <R.Dialog trigger={<R.Button id="dialog" title="Dialog" />} title="Title">
      {inside}
    </R.Dialog>
    <R.AlertDialog trigger={<R.Button id="alert" title="Alert" />} title="Title" />
    <R.Drawer trigger={<R.Button id="drawer" title="Drawer" />} title="Title">
      {inside}
    </R.Drawer>
    <R.Popover trigger={<R.Button id="popover" title="Popover" />} title="Title">
      {inside}
      <R.PopoverClose title="Done" />
    </R.Popover>
    <R.Dropdown id="menu" label="Menu" options={options} onOptionSelect={showToast} />
    <R.Tooltip content="Hint" delay={0}>
      <R.Button id="tooltip" title="Tooltip" disabled />
    </R.Tooltip>
    <R.Toaster />
  </R.FlexRow>
);

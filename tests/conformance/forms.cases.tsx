import * as R from 'rolewind';
import { size, varying, type Case } from './Case';

const control = { size, 'aria-invalid': [true], disabled: [true] };
const options = ['One', { value: 'Two', disabled: true }];
const notes = { description: 'Help', error: 'Wrong' };

export const formCases: Record<string, Case> = {
  Field: (props) => (
    <R.Field label="Name" required {...notes} {...props}>
      <R.Input />
    </R.Field>
  ),
  Form: (props) => (
    <R.Form errors={{ terms: 'Needed', name: 'Taken' }} {...props}>
      <R.Field label="Name" hidden>
        <R.Input name="name" />
      </R.Field>
      <R.FlexRow>
        <R.Checkbox name="terms" label="Terms" />
        <R.Checkbox name="news" label="News" />
      </R.FlexRow>
    </R.Form>
  ),
  Fieldset: (props) => <R.Fieldset legend="Name" {...notes} {...props} />,
  Input: varying({ ...control, icon: [<svg key="icon" />], leading: ['$'], trailing: ['kg'] }, (props) => (
    <R.Input {...props} />
  )),
  Textarea: varying({ ...control, autoGrow: [true] }, (props) => <R.Textarea {...props} />),
  Select: varying(control, (props) => <R.Select options={options} placeholder="Choose" {...props} />),
  Checkbox: varying(control, (props) => <R.Checkbox label="On" description="Help" {...props} />),
  Switch: varying(control, (props) => <R.Switch label="On" {...props} />),
  Radio: varying(control, (props) => <R.Radio value="a" label="On" {...props} />),
  RadioGroup: varying({ ...control, orientation: ['horizontal'] }, (props) => (
    <R.RadioGroup options={options} {...props} />
  )),
  SegmentedControl: varying(control, (props) => <R.SegmentedControl options={options} {...props} />),
  NumberField: varying(control, (props) => <R.NumberField {...props} />),
  Slider: varying(control, (props) => <R.Slider defaultValue={[1, 5]} showValue {...props} />),
  Combobox: varying({ ...control, multiple: [true], defaultOpen: [true] }, (props) => (
    <R.Combobox options={[...options, { value: 'Three', group: 'More' }]} defaultValue="One" {...props} />
  )),
  Calendar: varying({ monthSelects: [true] }, (props) => (
    <R.Calendar range defaultValue={{ from: '2026-02-03', to: '2026-02-06' }} {...props} />
  )),
  DatePicker: varying({ ...control, defaultOpen: [true], defaultValue: ['2026-02-03'] }, (props) => (
    <R.DatePicker {...props} />
  )),
  // Its time occurs twice.
  DateTimePicker: varying({ ...control, defaultOpen: [true] }, (props) => (
    <R.DateTimePicker timeZone="America/New_York" defaultValue="2026-11-01T05:30:00Z" {...props} />
  )),
};

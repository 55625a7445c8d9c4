import {
  Badge,
  Button,
  Checkbox,
  Dropdown,
  DropdownItem,
  HelperText,
  Label,
  Radio,
  Select,
  Textarea,
  TextInput,
  ToggleSwitch,
  Tooltip,
} from 'flowbite-react';
import { useState } from 'react';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';

export const Tick = ({ label, checked, onChange }) => (
  <Checkbox aria-label={label} checked={checked} onChange={onChange} />
);
export const Status = ({ children }) => <Badge color="success">{children}</Badge>;
export const Edit = ({ onClick }) => (
  <Tooltip content={HINT}>
    <Button onClick={onClick}>Edit</Button>
  </Tooltip>
);
export const Actions = ({ onSelect }) => (
  <Dropdown label="Actions">
    {ACTIONS.map((each) => (
      <DropdownItem key={each} onClick={onSelect}>
        {each}
      </DropdownItem>
    ))}
  </Dropdown>
);

const field = (Control, children) =>
  function Field({ name, label }) {
    return (
      <div>
        <Label htmlFor={name}>{label}</Label>
        <Control id={name} name={name}>
          {children}
        </Control>
        <HelperText>{HELP}</HelperText>
      </div>
    );
  };
export const TextField = field(TextInput);
export const AreaField = field(Textarea);
export const SelectField = field(
  Select,
  CHOICES.map((each) => <option key={each}>{each}</option>),
);
export const CheckField = ({ name, label }) => (
  <Label>
    <Checkbox name={name} /> {label}
  </Label>
);
export function SwitchField(props) {
  const [checked, setChecked] = useState(false);
  return <ToggleSwitch {...props} checked={checked} onChange={setChecked} />;
}
export const RadioField = ({ name, label }) => (
  <fieldset>
    <legend>{label}</legend>
    {CHOICES.map((each) => (
      <Label key={each}>
        <Radio name={name} value={each} /> {each}
      </Label>
    ))}
  </fieldset>
);

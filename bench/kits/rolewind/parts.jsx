import {
  Badge,
  Button,
  Checkbox,
  Dropdown,
  Field,
  Input,
  RadioGroup,
  Select,
  Switch,
  Textarea,
  Tooltip,
} from 'rolewind';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';

export const Tick = ({ label, checked, onChange }) => (
  <Checkbox aria-label={label} checked={checked} onChange={onChange} />
);
export const Status = ({ children }) => <Badge role="success">{children}</Badge>;
export const Edit = ({ onClick }) => (
  <Tooltip content={HINT}>
    <Button onClick={onClick}>Edit</Button>
  </Tooltip>
);
export const Actions = ({ onSelect }) => <Dropdown label="Actions" options={ACTIONS} onOptionSelect={onSelect} />;

export const TextField = ({ name, label }) => (
  <Field label={label} description={HELP}>
    <Input name={name} />
  </Field>
);
export const AreaField = ({ name, label }) => (
  <Field label={label} description={HELP}>
    <Textarea name={name} />
  </Field>
);
export const SelectField = ({ name, label }) => (
  <Field label={label} description={HELP}>
    <Select name={name} options={CHOICES} defaultValue={CHOICES[0]} />
  </Field>
);
export const CheckField = ({ name, label }) => <Checkbox name={name} label={label} />;
export const SwitchField = ({ name, label }) => <Switch name={name} label={label} />;
export const RadioField = ({ name, label }) => (
  <Field label={label}>
    <RadioGroup name={name} options={CHOICES} />
  </Field>
);

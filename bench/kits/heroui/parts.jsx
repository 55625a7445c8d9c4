import {
  Button,
  Checkbox,
  Chip,
  Description,
  Dropdown,
  Input,
  Label,
  ListBox,
  Radio,
  RadioGroup,
  Select,
  Switch,
  TextArea,
  TextField as Field,
  Tooltip,
} from '@heroui/react';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';

const Box = ({ children, ...props }) => (
  <Checkbox {...props}>
    <Checkbox.Content>
      <Checkbox.Control>
        <Checkbox.Indicator />
      </Checkbox.Control>
      {children}
    </Checkbox.Content>
  </Checkbox>
);

export const Tick = ({ label, checked, onChange }) => (
  <Box aria-label={label} isSelected={checked} onChange={onChange} />
);
export const Status = ({ children }) => <Chip color="success">{children}</Chip>;
export const Edit = ({ onClick }) => (
  <Tooltip>
    <Button onPress={onClick}>Edit</Button>
    <Tooltip.Content>{HINT}</Tooltip.Content>
  </Tooltip>
);
export const Actions = ({ onSelect }) => (
  <Dropdown>
    <Button>Actions</Button>
    <Dropdown.Popover>
      <Dropdown.Menu onAction={onSelect}>
        {ACTIONS.map((each) => (
          <Dropdown.Item key={each} id={each} textValue={each}>
            {each}
          </Dropdown.Item>
        ))}
      </Dropdown.Menu>
    </Dropdown.Popover>
  </Dropdown>
);

const field = (Control) =>
  function Labelled({ name, label }) {
    return (
      <Field name={name}>
        <Label>{label}</Label>
        <Control />
        <Description>{HELP}</Description>
      </Field>
    );
  };
export const TextField = field(Input);
export const AreaField = field(TextArea);
export const SelectField = ({ name, label }) => (
  <Select name={name} defaultValue={CHOICES[0]}>
    <Label>{label}</Label>
    <Select.Trigger>
      <Select.Value />
      <Select.Indicator />
    </Select.Trigger>
    <Description>{HELP}</Description>
    <Select.Popover>
      <ListBox>
        {CHOICES.map((each) => (
          <ListBox.Item key={each} id={each} textValue={each}>
            {each}
          </ListBox.Item>
        ))}
      </ListBox>
    </Select.Popover>
  </Select>
);
export const CheckField = ({ name, label }) => <Box name={name}>{label}</Box>;
export const SwitchField = ({ name, label }) => (
  <Switch name={name}>
    <Switch.Content>
      <Switch.Control>
        <Switch.Thumb />
      </Switch.Control>
      {label}
    </Switch.Content>
  </Switch>
);
export const RadioField = ({ name, label }) => (
  <RadioGroup name={name}>
    <Label>{label}</Label>
    {CHOICES.map((each) => (
      <Radio key={each} value={each}>
        <Radio.Content>
          <Radio.Control>
            <Radio.Indicator />
          </Radio.Control>
          {each}
        </Radio.Content>
      </Radio>
    ))}
  </RadioGroup>
);

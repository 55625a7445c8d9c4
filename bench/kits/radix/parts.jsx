import {
  Badge,
  Button,
  Checkbox,
  DropdownMenu,
  Flex,
  RadioGroup,
  Select,
  Switch,
  Text,
  TextArea,
  TextField as Input,
  Tooltip,
} from '@radix-ui/themes';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';

export const Tick = ({ label, checked, onChange }) => (
  <Checkbox aria-label={label} checked={checked} onCheckedChange={onChange} />
);
export const Status = ({ children }) => <Badge color="green">{children}</Badge>;
export const Edit = ({ onClick }) => (
  <Tooltip content={HINT}>
    <Button onClick={onClick}>Edit</Button>
  </Tooltip>
);
export const Actions = ({ onSelect }) => (
  <DropdownMenu.Root>
    <DropdownMenu.Trigger>
      <Button>
        Actions <DropdownMenu.TriggerIcon />
      </Button>
    </DropdownMenu.Trigger>
    <DropdownMenu.Content>
      {ACTIONS.map((each) => (
        <DropdownMenu.Item key={each} onSelect={onSelect}>
          {each}
        </DropdownMenu.Item>
      ))}
    </DropdownMenu.Content>
  </DropdownMenu.Root>
);

const Field = ({ name, label, children }) => (
  <Flex direction="column" gap="1">
    <Text as="label" size="2" htmlFor={name}>
      {label}
    </Text>
    {children}
    <Text size="1" color="gray">
      {HELP}
    </Text>
  </Flex>
);
export const TextField = (props) => (
  <Field {...props}>
    <Input.Root id={props.name} name={props.name} />
  </Field>
);
export const AreaField = (props) => (
  <Field {...props}>
    <TextArea id={props.name} name={props.name} />
  </Field>
);
export const SelectField = (props) => (
  <Field {...props}>
    <Select.Root name={props.name} defaultValue={CHOICES[0]}>
      <Select.Trigger id={props.name} />
      <Select.Content>
        {CHOICES.map((each) => (
          <Select.Item key={each} value={each}>
            {each}
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  </Field>
);
export const CheckField = ({ name, label }) => (
  <Text as="label" size="2">
    <Checkbox name={name} /> {label}
  </Text>
);
export const SwitchField = ({ name, label }) => (
  <Text as="label" size="2">
    <Switch name={name} /> {label}
  </Text>
);
export const RadioField = ({ name, label }) => (
  <RadioGroup.Root name={name} aria-labelledby={name}>
    <Text id={name} size="2">
      {label}
    </Text>
    {CHOICES.map((each) => (
      <RadioGroup.Item key={each} value={each}>
        {each}
      </RadioGroup.Item>
    ))}
  </RadioGroup.Root>
);

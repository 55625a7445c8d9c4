import {
  Badge,
  Button,
  Checkbox,
  Menu,
  NativeSelect,
  Radio,
  Switch,
  Textarea,
  TextInput,
  Tooltip,
} from '@mantine/core';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';

export const Tick = ({ label, checked, onChange }) => (
  <Checkbox aria-label={label} checked={checked} onChange={onChange} />
);
export const Status = ({ children }) => <Badge color="green">{children}</Badge>;
export const Edit = ({ onClick }) => (
  <Tooltip label={HINT}>
    <Button onClick={onClick}>Edit</Button>
  </Tooltip>
);
export const Actions = ({ onSelect }) => (
  <Menu>
    <Menu.Target>
      <Button>Actions</Button>
    </Menu.Target>
    <Menu.Dropdown>
      {ACTIONS.map((each) => (
        <Menu.Item key={each} onClick={onSelect}>
          {each}
        </Menu.Item>
      ))}
    </Menu.Dropdown>
  </Menu>
);

export const TextField = (props) => <TextInput {...props} description={HELP} />;
export const AreaField = (props) => <Textarea {...props} description={HELP} />;
export const SelectField = (props) => <NativeSelect {...props} description={HELP} data={CHOICES} />;
export const CheckField = Checkbox;
export const SwitchField = Switch;
export const RadioField = (props) => (
  <Radio.Group {...props}>
    {CHOICES.map((each) => (
      <Radio key={each} value={each} label={each} />
    ))}
  </Radio.Group>
);

// Built the way shadcn/ui builds its own, on Base UI, with shorter class lists.
import { Checkbox } from '@base-ui/react/checkbox';
import { Menu } from '@base-ui/react/menu';
import { Radio } from '@base-ui/react/radio';
import { RadioGroup } from '@base-ui/react/radio-group';
import { Switch } from '@base-ui/react/switch';
import { Tooltip } from '@base-ui/react/tooltip';
import { twMerge } from 'tailwind-merge';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';
import { Button } from './button.jsx';

const MARK = 'flex size-4 items-center justify-center border outline-none focus-visible:ring-2 data-checked:bg-primary';
const INPUT = 'w-full rounded-md border px-3 py-1 text-sm outline-none focus-visible:ring-2 disabled:opacity-50';
const LABEL = 'flex items-center gap-2 text-sm font-medium';

const Box = (props) => (
  <Checkbox.Root className={twMerge(MARK, 'rounded-sm')} {...props}>
    <Checkbox.Indicator className="text-on-primary">✓</Checkbox.Indicator>
  </Checkbox.Root>
);

export const Tick = ({ label, checked, onChange }) => (
  <Box aria-label={label} checked={checked} onCheckedChange={onChange} />
);
export const Status = ({ children }) => (
  <span className={twMerge('inline-flex rounded-full px-2 py-0.5 text-xs font-medium', 'bg-primary text-on-primary')}>
    {children}
  </span>
);
export const Edit = ({ onClick }) => (
  <Tooltip.Root>
    <Tooltip.Trigger render={<Button onClick={onClick} />}>Edit</Tooltip.Trigger>
    <Tooltip.Portal>
      <Tooltip.Positioner>
        <Tooltip.Popup className="rounded-md bg-primary px-3 py-1.5 text-xs text-on-primary">{HINT}</Tooltip.Popup>
      </Tooltip.Positioner>
    </Tooltip.Portal>
  </Tooltip.Root>
);
export const Actions = ({ onSelect }) => (
  <Menu.Root>
    <Menu.Trigger render={<Button />}>Actions</Menu.Trigger>
    <Menu.Portal>
      <Menu.Positioner>
        <Menu.Popup className="min-w-32 rounded-md border bg-on-primary p-1 shadow-md">
          {ACTIONS.map((each) => (
            <Menu.Item key={each} className="px-2 py-1.5 text-sm" onClick={onSelect}>
              {each}
            </Menu.Item>
          ))}
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Portal>
  </Menu.Root>
);

const field = (Control, children) =>
  function Field({ name, label }) {
    return (
      <div className="flex flex-col gap-2">
        <label className={LABEL} htmlFor={name}>
          {label}
        </label>
        <Control id={name} name={name} className={twMerge(INPUT)}>
          {children}
        </Control>
        <p className="text-sm">{HELP}</p>
      </div>
    );
  };
export const TextField = field('input');
export const AreaField = field('textarea');
export const SelectField = field(
  'select',
  CHOICES.map((each) => <option key={each}>{each}</option>),
);
export const CheckField = ({ name, label }) => (
  <label className={LABEL}>
    <Box name={name} /> {label}
  </label>
);
export const SwitchField = ({ name, label }) => (
  <label className={LABEL}>
    <Switch.Root name={name} className={twMerge(MARK, 'w-8 justify-start rounded-full')}>
      <Switch.Thumb className="size-3 rounded-full border transition-transform data-checked:translate-x-4" />
    </Switch.Root>
    {label}
  </label>
);
export const RadioField = ({ name, label }) => (
  <RadioGroup name={name} aria-labelledby={name} className="grid gap-2">
    <span id={name} className={LABEL}>
      {label}
    </span>
    {CHOICES.map((each) => (
      <label key={each} className={LABEL}>
        <Radio.Root value={each} className={twMerge(MARK, 'rounded-full')}>
          <Radio.Indicator className="size-2 rounded-full bg-on-primary" />
        </Radio.Root>
        {each}
      </label>
    ))}
  </RadioGroup>
);

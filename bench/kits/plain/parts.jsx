import { useState } from 'react';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';

export const Tick = ({ label, checked, onChange }) => (
  <input type="checkbox" aria-label={label} checked={checked} onChange={onChange} />
);
export const Status = ({ children }) => <span className="button">{children}</span>;
export const Edit = ({ onClick }) => (
  <button className="button" title={HINT} onClick={onClick}>
    Edit
  </button>
);
export function Actions({ onSelect }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className="button" onClick={() => setOpen(!isOpen)}>
        Actions
      </button>
      {isOpen && (
        <div role="menu" style={{ position: 'absolute' }}>
          {ACTIONS.map((each) => (
            <button key={each} role="menuitem" onClick={onSelect}>
              {each}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

const field =
  (Control, children) =>
  ({ name, label }) => (
    <div>
      <label htmlFor={name}>{label}</label>
      <Control id={name} name={name}>
        {children}
      </Control>
      <p>{HELP}</p>
    </div>
  );
const choice = (type) =>
  function Choice({ name, label }) {
    return (
      <label>
        <input type={type} name={name} /> {label}
      </label>
    );
  };
const Radio = choice('radio');

export const TextField = field('input');
export const AreaField = field('textarea');
export const SelectField = field(
  'select',
  CHOICES.map((each) => <option key={each}>{each}</option>),
);
export const CheckField = choice('checkbox');
export const SwitchField = CheckField;
export const RadioField = ({ name, label }) => (
  <fieldset>
    <legend>{label}</legend>
    {CHOICES.map((each) => (
      <Radio key={each} name={name} label={each} />
    ))}
  </fieldset>
);

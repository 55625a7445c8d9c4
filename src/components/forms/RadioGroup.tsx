'use client';
import { createContext, useContext, type ChangeEvent } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { boxSize, choiceInput, useChoice, type ChoiceProps, type ChoiceShape } from './field/choice';
import type { Size } from '../shared/control';
import { isInvalid, stateRole } from './field/fieldContext';
import { choiceGroup, type ChoiceOption } from './field/choiceGroup';
import { readOption } from './field/options';
import { slot, type ElementProps } from '../shared/part';
import { useRadioGroup, type RadioGroupBehaviour, type RadioProps as InputProps } from './useRadioGroup';
import { useBothRefs } from '../shared/refs';

const circle = recipe({ base: [choiceInput, 'rounded-full'], variants: { size: boxSize }, defaults: { size: 'md' } });
// The dot is all border, which forced colours keep.
const dot = recipe({
  base: [
    'pointer-events-none invisible absolute inset-0 m-auto size-0 rounded-full border-current peer-checked:visible',
    paint.onMark,
  ],
  variants: { size: { sm: 'border-[length:3px]', md: 'border-[length:3px]', lg: 'border-4' } },
  defaults: { size: 'md' },
});

const shape: ChoiceShape = {
  name: 'radio',
  type: 'radio',
  input: circle,
  mark: (theme, options) => <span data-rw="" data-slot="radio-dot" className={dot(theme, options)} />,
};

type FromGroup = (value: string) => InputProps & Pick<ChoiceProps, 'size' | 'role'>;

const GroupContext = /* @__PURE__ */ createContext<FromGroup | undefined>(undefined);

export interface RadioGroupProps
  extends Omit<ElementProps<typeof choiceGroup, 'div'>, 'defaultValue'>, RadioGroupBehaviour, Parts<'RadioGroup'> {
  /** Plain values, or objects with `value`, `label`, `description` and `disabled`. Or pass `Radio` children. */
  options?: readonly (string | ChoiceOption)[] | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

export interface RadioProps extends ChoiceProps, Parts<'Radio'> {
  value: string;
}

/** A native radio button. Inside a `RadioGroup` it takes the group's name and state. */
export const Radio = component<RadioProps>('Radio', function Radio(props) {
  const inherited = useContext(GroupContext)?.(props.value);

  function onChange(event: ChangeEvent<HTMLInputElement>): void {
    props.onChange?.(event);
    inherited?.onChange?.(event);
  }
  return useChoice(shape, {
    ...inherited,
    ...props,
    role: props.role ?? inherited?.role,
    disabled: props.disabled || inherited?.disabled,
    ref: useBothRefs(props.ref, inherited?.ref),
    onChange,
  });
});

/** One choice among a few. */
export const RadioGroup = component<RadioGroupProps>(
  'RadioGroup',
  function RadioGroup({ options, size, children, ...props }) {
    const [element, radio] = useRadioGroup(props);
    const role = semanticRole(props.theme, stateRole(element));

    const content = (
      <Ground theme={props.theme}>
        <GroupContext.Provider
          value={(value) => ({ ...radio(value), size, role, 'data-invalid': isInvalid(element) ? '' : undefined })}
        >
          {options?.map((option) => {
            const { value, ...shown } = readOption<ChoiceOption>(option);
            return (
              <Radio
                key={value}
                value={value}
                label={shown.label}
                description={shown.description}
                disabled={shown.disabled}
                role={shown.role}
              />
            );
          })}
          {children}
        </GroupContext.Provider>
      </Ground>
    );
    return slot('radio-group', 'div', { role: 'radiogroup', ...styleProps(choiceGroup, element), children: content });
  },
);
